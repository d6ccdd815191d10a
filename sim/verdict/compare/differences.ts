import type { Device } from '../../board/device.js';
import type { Picture } from '../../glass/picture.js';
import { round } from '../../text/quantities.js';
import { VOLTAGES } from '../outcome.js';
import { type Explanation, explain, type Side } from './cause.js';
import { byEffect, changeOfRms, type Effect, effectOf, isVisible } from './effect.js';
import type { History } from './history.js';
import { ScratchChip } from './scratch-chip.js';

/** One thing that two inputs leave differently. */
export interface Difference extends Partial<Explanation> {
  readonly name: string;
  readonly kind: 'register' | 'wire' | 'voltage' | 'setting' | 'ram';
  /** For `ram`, how many bytes were written. A setting that is not given and has no default is null. */
  readonly working: number | string | null;
  readonly other: number | string | null;
  /** On a board with several chips, which one, from 1. */
  readonly chip?: number;
  /** For a register, what it would do to the working picture if nothing else differed. */
  readonly effect?: Effect['effect'];
  readonly message?: string;
  /** For a wire or a voltage, the registers that move it. */
  readonly follows?: readonly string[];
}

/** One chip at the end of an input. */
interface Ending {
  readonly history: History;
  readonly device: Device;
  readonly picture: Picture;
}

/** Signals that say what a register's code means. Each is compared if the spec has it. */
const MEANINGS: readonly string[] = ['bias', 'gain', 'stages', 'lines'];

type Measured = Difference & Effect & { readonly moves: readonly string[] };

function registerDifferences(working: Ending, other: Ending, signals: readonly string[]): Measured[] {
  const scratch = new ScratchChip(working.history.board);
  const [theirs, mine] = [working, other].map(
    ({ history, device }): Side => ({
      registers: scratch.control(device.core.registers),
      commands: history.commandsOf(device.index),
    }),
  );
  const differing = working.device.description.registers.filter(
    ({ name }) => theirs.registers[name] !== mine.registers[name],
  );
  if (differing.length === 0) return [];
  const base = scratch.observe(theirs.registers, signals);
  return differing.flatMap(({ name, width }) => {
    const steersData = scratch.steersData(name);
    // An address counter only says where the drawing stopped.
    if (steersData && width > 1) return [];
    const changed = scratch.observe({ ...theirs.registers, [name]: mine.registers[name] }, signals);
    const effect = effectOf(base, changed, steersData);
    const explanation = explain(name, theirs, mine, scratch);
    const { causes, bytes } = explanation;
    // A register that has no effect, and that no command sets, is the chip's own bookkeeping.
    if (effect.effect === 'none' && (bytes.length === 0 || !(causes.working ?? causes.other))) return [];
    const moves = signals.filter((signal) => base.values[signal] !== changed.values[signal]);
    const values = { working: theirs.registers[name], other: mine.registers[name] };
    return { name, kind: 'register' as const, ...values, ...effect, ...explanation, moves };
  });
}

/** A higher ratio with a lower volume can come to the same drive, and then neither is the fault. */
function discountWhatCancels(registers: readonly Measured[], working: Picture, other: Picture): Measured[] {
  const cancels =
    working.driven && other.driven && working.lines === other.lines && !isVisible(changeOfRms(working, other));
  return registers.map((register) =>
    cancels && register.effect === 'contrast'
      ? { ...register, effect: 'slight', message: 'It changes the contrast, but other differences make up for that.' }
      : register,
  );
}

function settingDifferences(working: Device, other: Device): Difference[] {
  return working.description.settings.flatMap((setting) => {
    const { name } = setting;
    const [theirs, mine] = [working, other].map(({ settings: { given, values } }) =>
      given.has(name) || (setting.default ?? setting.sameAs) !== undefined ? values[name] : null,
    );
    const isGiven = working.settings.given.has(name) || other.settings.given.has(name);
    const message = 'The two inputs are on different boards.';
    return isGiven && theirs !== mine ? { name, kind: 'setting' as const, working: theirs, other: mine, message } : [];
  });
}

function ramDifference({ core: theirs }: Device, { core: mine }: Device): Difference[] {
  const count = (holds: (address: number) => unknown): number => theirs.written.filter((_, at) => holds(at)).length;
  const counts = [
    [count((at) => theirs.written[at] && !mine.written[at]), 'written only by the working input'],
    [count((at) => !theirs.written[at] && mine.written[at]), 'written only by the other'],
    [count((at) => theirs.written[at] && mine.written[at] && theirs.ram[at] !== mine.ram[at]), 'with other data'],
  ] as const;
  const parts = counts.flatMap(([bytes, what]) => (bytes > 0 ? `${bytes} ${what}` : []));
  if (parts.length === 0) return [];
  const [working, other] = [theirs, mine].map(({ written }) => count((at) => written[at]));
  return [{ name: 'ram', kind: 'ram', working, other, message: `Bytes of RAM: ${parts.join(', ')}.` }];
}

/** The registers, most telling first, each after the wires that give its meaning. Then the voltages, the board and the RAM. */
export function differencesOf(working: Ending, other: Ending): Difference[] {
  const { signals } = working.device.description;
  const names = [...MEANINGS.filter((name) => signals.some((signal) => signal.name === name)), ...VOLTAGES];
  const measured = registerDifferences(working, other, names);
  const registers = discountWhatCancels(measured, working.picture, other.picture).sort(byEffect);
  const derived = names.flatMap((name): Difference[] => {
    const [theirs, mine] = [working, other].map(({ device }) => round(device.core.value(name), 4));
    const follows = registers.filter(({ moves }) => moves.includes(name)).map((register) => register.name);
    const kind = VOLTAGES.includes(name) ? 'voltage' : 'wire';
    return theirs === mine ? [] : [{ name, kind, working: theirs, other: mine, follows }];
  });
  const leadingOf = ({ kind, follows }: Difference): string | undefined => (kind === 'wire' ? follows?.[0] : undefined);
  return [
    ...registers.flatMap(({ moves: _moves, size: _size, ...register }) => [
      ...derived.filter((wire) => leadingOf(wire) === register.name),
      register,
    ]),
    ...derived.filter((signal) => leadingOf(signal) === undefined),
    ...settingDifferences(working.device, other.device),
    ...ramDifference(working.device, other.device),
  ];
}
