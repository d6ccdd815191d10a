// What speaks for and against one chip.
import type { Dialect, OpcodeRow } from '../../sim/contract.js';
import { hex } from '../../sim/text/quantities.js';
import { fieldOf, type ReadCommand } from './reading.js';
import type { ChipTraffic } from './traffic.js';

/** A clue with a negative cost speaks for the chip. */
export interface Clue {
  readonly cost: number;
  readonly text: string;
}

/** Working drivers often clear more RAM than there is, or set a spare bit, so those cost less than a wrong opcode. */
const COSTS = {
  unknown: 10,
  test: 10,
  'no-operand': 10,
  'odd-operand': 6,
  bus: 8,
  selects: 8,
  rows: 6,
  needed: 8,
  noSetUp: 12,
  beyondRam: 3,
  usual: 2,
  spareBits: 2,
  exactWidth: -2,
};

const FAULT_WORDS = {
  unknown: 'It has no instruction',
  test: 'Its maker keeps for tests',
  'no-operand': 'Data comes where it needs the operand of',
  'odd-operand': 'It takes no such operand as in',
};
const MOST_LISTED = 6;

export const bytesText = ({ bytes }: ReadCommand): string => bytes.map(hex).join(' ');

export function listed(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** The first of the commands that share a key. */
export function firstOfEach(
  commands: readonly ReadCommand[],
  keyOf: (command: ReadCommand) => unknown = ({ bytes }) => bytes[0],
): ReadCommand[] {
  const seen = new Set<unknown>();
  return commands.filter((command) => !seen.has(keyOf(command)) && seen.add(keyOf(command)));
}

export function opcodeClues(commands: readonly ReadCommand[]): Clue[] {
  const clue = (found: readonly ReadCommand[], cost: number, words: string): Clue[] =>
    found.length > 0 ? [{ cost: cost * found.length, text: `${words} ${listed(found.map(bytesText))}.` }] : [];
  const spare = commands.filter(({ fault, hasSpareBits }) => hasSpareBits && !fault);
  return [
    ...(['unknown', 'test', 'no-operand', 'odd-operand'] as const).flatMap((kind) =>
      clue(firstOfEach(commands.filter(({ fault }) => fault === kind)), COSTS[kind], FAULT_WORDS[kind]),
    ),
    ...clue(
      firstOfEach(spare, ({ row }) => row),
      COSTS.spareBits,
      'It ignores bits that are set in',
    ),
  ];
}

/** Traffic with no set-up in it costs every chip the same. An incomplete set-up never costs more than that. */
export function setUpClues(commands: readonly ReadCommand[], table: readonly OpcodeRow[]): Clue[] {
  const sent = new Set(commands.map(({ row }) => row));
  const needed = table.filter(({ job }) => job === 'needed');
  const lacking = table.filter((row) => (row.job === 'needed' || row.job === 'usual') && !sent.has(row));
  const most = COSTS.noSetUp;
  if (!needed.some((row) => sent.has(row))) return [{ cost: most, text: 'Nothing in the traffic sets it up.' }];
  if (lacking.length === 0)
    return [{ cost: 0, text: `The set-up has what it needs: ${needed.map(({ name }) => name).join(', ')}.` }];
  const cost = lacking.reduce((sum, { job }) => sum + (job === 'needed' ? COSTS.needed : COSTS.usual), 0);
  return [{ cost: Math.min(cost, most), text: `The set-up lacks its ${lacking.map(({ name }) => name).join(', ')}.` }];
}

/** The highest page that is written, and the columns up to the last that is. */
function reachOf(commands: readonly ReadCommand[], bytesPerColumn: number): { page: number; columns: number } {
  const reach = { page: 0, columns: 0 };
  let [page, high, low] = [0, Number.NaN, 0];
  for (const command of commands) {
    const job = command.row?.job;
    if (job === 'page-address') page = fieldOf(command);
    if (job === 'column-high') high = fieldOf(command);
    if (job === 'column-low') low = fieldOf(command);
    if (command.data === 0) continue;
    reach.page = Math.max(reach.page, page);
    reach.columns = Math.max(reach.columns, high * 16 + low + Math.ceil(command.data / bytesPerColumn) || 0);
    // Where the counter goes from here differs between chips, so only a write after a column is set counts.
    high = Number.NaN;
  }
  return reach;
}

export function hardwareClues(
  commands: readonly ReadCommand[],
  { bus, chips }: ChipTraffic,
  { hardware }: Dialect,
): Clue[] {
  if (!hardware) return [];
  const { buses, columns, rows, pages } = hardware;
  const reach = reachOf(commands, hardware.bytesPerColumn);
  const duty = Math.max(0, ...commands.filter(({ row, fault }) => row?.job === 'rows' && !fault).map(fieldOf));
  const clue = (holds: boolean, cost: number, text: string): Clue[] => (holds ? [{ cost, text }] : []);
  return [
    ...clue(bus !== undefined && !buses.includes(bus), COSTS.bus, `It has no ${bus} bus.`),
    ...clue((chips ?? 1) > hardware.chips, COSTS.selects, `${chips} chips are selected, and it has ${hardware.chips}.`),
    ...clue(duty > rows, COSTS.rows, `The duty is ${duty}, and it has ${rows} rows.`),
    ...clue(reach.page >= pages, COSTS.beyondRam, `Page ${reach.page} is written, and its last is ${pages - 1}.`),
    ...clue(reach.columns > columns, COSTS.beyondRam, `Writes reach ${reach.columns} columns, and it has ${columns}.`),
    ...clue(reach.columns === columns, COSTS.exactWidth, `Writes end just at the last of its ${columns} columns.`),
  ];
}
