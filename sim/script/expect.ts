import type { Board } from '../board/board.js';
import type { Device } from '../board/device.js';
import { maskOf } from '../buses/pin-layout.js';
import { InputError, quote, suggest } from '../text/input-error.js';
import { parseQuantity, round } from '../text/quantities.js';
import { conclude, type Outcome } from '../verdict/outcome.js';
import { judgeFinding } from './expect-finding.js';
import type { Pair, ScriptStatement } from './parse.js';

/** Judges claims about invariants and properties. The testbench supplies it, since the simulator knows of neither. */
export interface Referee {
  before(statement: ScriptStatement): void;
  /** Why the claim does not hold, if it does not. */
  judge(claim: Pair): string | undefined;
}

/**
 * Whether a claim is `invariant=NAME` or `property=NAME`. If its value is a number, it is about a register that happens
 * to have that name.
 */
export function isForReferee([key, value]: Pair): boolean {
  return /^invariant$/i.test(key) || (/^property$/i.test(key) && /^[a-z]/i.test(value));
}

/** Enough for a voltage or a share that is written to two places. */
const DEFAULT_TOLERANCE = 0.005;

function cellOf(key: string, rows: number, columns: number): number {
  const [, row, column] = /\[(\d+)\]\[(\d+)\]$/.exec(key)?.map(Number) ?? [];
  if (!(row < rows && column < columns))
    throw new InputError(`${quote(key)} needs two indexes, from [0][0] to [${rows - 1}][${columns - 1}].`);
  return row * columns + column;
}

/** The AC limit in force, in nanoseconds, or null for a blank cell. */
function limitOf(measure: string, { description, checker }: Device): number | null {
  const known = description.timing.flatMap(({ limits }) => limits.map((limit) => limit.measure));
  const wanted = known.find((name) => name === measure);
  if (!wanted) throw new InputError(`no AC table has ${quote(measure)}. ${suggest(measure, [...new Set(known)])}`);
  const limit = checker.limits.byMeasure.get(wanted);
  return limit ? limit.ps / 1000 : null;
}

/** The straps that choose the bus, and the settings that are numbers. */
function fixedLevels({ pins }: Board, { settings }: Device): Record<string, number> {
  const numbers = Object.entries(settings.values).filter(([, value]) => typeof value === 'number');
  return { ...(Object.fromEntries(numbers) as Record<string, number>), ...pins.bus.straps };
}

function observe(key: string, board: Board, device: Device, outcome: () => Outcome): number | null {
  const { description, core, index } = device;
  const lower = key.toLowerCase();
  if (lower === 'read') {
    if (board.lastRead === undefined) throw new InputError('nothing has been read yet.');
    return board.lastRead;
  }
  if (lower === 'framehz') return outcome().pictures[index].frameHz;
  if (lower.startsWith('ram[')) {
    const address = cellOf(key, description.ramPages, description.ramColumns);
    return core.written[address] ? core.ram[address] : null;
  }
  if (lower.startsWith('panel[')) {
    const pixel = cellOf(key, description.comCount, description.segCount);
    const picture = outcome().pictures[index];
    return picture.undefinedRam[pixel] ? null : picture.share[pixel];
  }
  const measure = /^limit\[(.*)\]$/.exec(lower)?.[1];
  if (measure !== undefined) return limitOf(measure, device);
  const fixed = fixedLevels(board, device);
  const names = [
    ...[...description.registers, ...description.signals, ...description.inputs].map(({ name }) => name),
    ...Object.keys(fixed),
  ];
  const name =
    names.find((known) => known === key) ?? names.find((known) => known.toLowerCase() === lower.replaceAll('-', '_'));
  const pin = board.pins.lookUp(key);
  // A module's selects are the host's pins, and each chip sees its own under the first one's name.
  const isHostSelect = pin && description.module && board.pins.hostSelects.includes(maskOf(pin));
  if (name && !isHostSelect) return core.value(name) ?? fixed[name];
  if (pin) return (((isHostSelect ? board : device).levels & maskOf(pin)) >>> pin.bit) ^ (pin.isInverted ? 1 : 0);
  throw new InputError(
    `there is nothing named ${quote(key)} to expect. ${suggest(key, [...names, 'read', 'frameHz', 'finding', 'no-finding'])}`,
  );
}

function judgeClaim([key, text]: Pair, board: Board, device: Device, outcome: () => Outcome): string | undefined {
  if (/^(no-)?finding$/i.test(key)) return judgeFinding(!/^no-/i.test(key), text, board, outcome);
  const [valueText, toleranceText] = text.split(/±|\+\/?-/);
  const expected = valueText.toLowerCase() === 'null' ? null : parseQuantity(valueText);
  const tolerance = toleranceText === undefined ? DEFAULT_TOLERANCE : parseQuantity(toleranceText);
  const actual = observe(key, board, device, outcome);
  const holds =
    expected === null || actual === null ? expected === actual : Math.abs(actual - expected) <= tolerance + 1e-9;
  if (holds) return undefined;
  const shown =
    actual === null
      ? 'null'
      : /^0x/i.test(text) && Number.isInteger(actual)
        ? `0x${actual.toString(16)}`
        : round(actual, 4);
  return `Expected ${key}=${text}, but it is ${shown}.`;
}

/** Checks the claims of one `expect` line, and makes a finding of each that fails. */
export function checkExpectations(claims: readonly Pair[], board: Board, device: Device, referee?: Referee): void {
  let concluded: Outcome | undefined;
  const outcome = (): Outcome => {
    concluded ??= conclude(board);
    return concluded;
  };
  for (const [index, claim] of claims.entries()) {
    const message = referee && isForReferee(claim) ? referee.judge(claim) : judgeClaim(claim, board, device, outcome);
    if (message)
      board.findings.add(`expect ${board.line} ${index}`, () => ({
        rule: 'expect',
        severity: 'error',
        message,
        fix: '',
        source: '',
      }));
  }
}
