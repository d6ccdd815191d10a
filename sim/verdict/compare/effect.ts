import { describePins } from '../../text/pin-runs.js';
import { formatHz, round } from '../../text/quantities.js';
import type { Observation } from './scratch-chip.js';

/** What a difference does to the glass, most telling first. */
const EFFECTS = ['blank', 'black', 'contrast', 'layout', 'shades', 'slight', 'none'] as const;

export interface Effect {
  readonly effect: (typeof EFFECTS)[number];
  readonly message: string;
  /** Orders the differences that have the same effect. */
  readonly size: number;
}

/** On and off pixels are about 10% apart, so a change of RMS under this is hard to see. */
const VISIBLE_CHANGE = 0.015;

type Row = Float64Array;

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-3;
const isSameRow = (a: Row, b: Row): boolean => a.every((share, x) => isNear(share, b[x]));
const areSameRows = (a: readonly Row[], b: readonly Row[]): boolean => a.every((row, y) => isSameRow(row, b[y]));
const pixelsOf = ({ rows }: Observation): number[] => [...rows.values()].flatMap((row) => [...row]);

/** The change of RMS on an off pixel, as a share of the first. */
export function changeOfRms(from: { offRms: number }, to: { offRms: number }): number {
  return to.offRms / from.offRms - 1;
}

export function isVisible(changeOfRms: number): boolean {
  return Math.abs(changeOfRms) >= VISIBLE_CHANGE;
}

function lossOfPicture(working: Observation, other: Observation): Effect | undefined {
  const isFlat = (observation: Observation): boolean => new Set(pixelsOf(observation)).size <= 1;
  if (isFlat(working))
    return isFlat(other)
      ? undefined
      : { effect: 'blank', message: 'The working set-up can show no picture, and with this it could.', size: 0 };
  if (!isFlat(other)) return undefined;
  if (pixelsOf(other)[0] > 0) return { effect: 'black', message: 'Every pixel is on.', size: 1 };
  const { lines, driven } = other.picture;
  const reason = lines === 0 ? 'nothing is scanned' : driven ? 'every pixel is off' : 'it has no drive voltages';
  return { effect: 'blank', message: `The glass is blank, as ${reason}.`, size: 1 };
}

function contrast({ picture: from }: Observation, { picture: to }: Observation): Effect | undefined {
  const change = changeOfRms(from, to);
  if (!(Math.abs(change) > 1e-4)) return undefined;
  const how = `${isVisible(change) ? '' : 'a little '}${change > 0 ? 'darker' : 'fainter'}`;
  return {
    effect: isVisible(change) ? 'contrast' : 'slight',
    message: `The picture is ${how}: an off pixel gets ${round(to.offRms)} V RMS, not ${round(from.offRms)} V.`,
    size: Math.abs(change),
  };
}

function layout(working: Observation, other: Observation): Effect | undefined {
  const [from, to] = [[...working.rows.values()], [...other.rows.values()]];
  const [fromPins, toPins] = [working, other].map(({ rows }) => describePins('COM', [...rows.keys()]));
  const moved = (message: string): Effect => ({ effect: 'layout', message, size: 1 });
  if (from.length === 0 || to.length === 0) return undefined;
  const isFlipped = from.length === to.length && areSameRows(from, to.toReversed());
  if (fromPins !== toPins)
    return moved(`The picture is ${isFlipped ? 'upside down, and ' : ''}on ${toPins}, not ${fromPins}.`);
  if (from.length !== to.length || areSameRows(from, to)) return undefined;
  if (isFlipped) return moved('The picture is upside down.');
  const shifts = [from.findIndex((row) => isSameRow(row, to[0])), to.findIndex((row) => isSameRow(row, from[0]))];
  const rows = Math.min(...shifts.filter((shift) => shift > 0));
  if (rows < Infinity) return moved(`The picture is rolled by ${rows} row${rows === 1 ? '' : 's'}.`);

  // Where pixels have moved, every shade turns into every other somewhere.
  const [before, after] = [pixelsOf(working), pixelsOf(other)];
  const becomes = new Map(before.map((share, pixel) => [round(share, 3), after[pixel]]));
  const pairs = new Set(before.map((share, pixel) => `${round(share, 3)} ${round(after[pixel], 3)}`));
  const shadesAfter = new Set(after.map((share) => round(share, 3)));
  if (pairs.size >= becomes.size * shadesAfter.size) return moved('Other RAM rows are shown.');
  const [lightest, darkest] = [Math.min, Math.max].map((pick) => Number(becomes.get(pick(...becomes.keys()))));
  if (lightest > darkest) return moved('The picture is a negative.');
  return { effect: 'shades', message: 'The gray levels differ.', size: 1 };
}

function frameRate({ picture: from }: Observation, { picture: to }: Observation): Effect | undefined {
  if (isNear(from.frameHz, to.frameHz)) return undefined;
  const message = `The frame rate is ${formatHz(to.frameHz)}, not ${formatHz(from.frameHz)}.`;
  return { effect: 'slight', message, size: 0 };
}

/**
 * What the glass would show of a change. The caller says whether it decides where data lands in RAM, since that cannot
 * be seen in a picture that is in RAM already.
 */
export function effectOf(working: Observation, other: Observation, steersData: boolean): Effect {
  const lost = lossOfPicture(working, other);
  if (lost) return lost;
  const steering: Effect | undefined = steersData
    ? { effect: 'layout', message: 'Data lands elsewhere in RAM, so the picture is mirrored or scrambled.', size: 1 }
    : undefined;
  const all = [contrast(working, other), layout(working, other), steering, frameRate(working, other)];
  const found = all.filter((effect) => effect !== undefined).sort(byEffect);
  if (found.length === 0) return { effect: 'none', message: 'It does not change a still picture.', size: 0 };
  return { ...found[0], message: found.map(({ message }) => message).join(' ') };
}

export function byEffect(a: Omit<Effect, 'message'>, b: Omit<Effect, 'message'>): number {
  return EFFECTS.indexOf(a.effect) - EFFECTS.indexOf(b.effect) || b.size - a.size;
}
