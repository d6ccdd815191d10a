// Bytes alone cannot say which contrast suits a glass, so this gives a few settings to try on the real one.
import type { Board } from '../board/board.js';
import type { Instruction } from '../contract.js';
import { rmsOf } from '../glass/picture.js';
import { scratchHost } from '../host/trials.js';
import { round } from '../text/quantities.js';
import { detour, knobsOf, type Sent, sweep } from './knobs.js';

/** One setting of the contrast. */
export interface Rung {
  /** The commands that choose it, with any change of mode that they need. */
  readonly bytes: readonly number[];
  /** The value of each knob, by its instruction's name. */
  readonly knobs: Readonly<Record<string, number>>;
  readonly v0: number;
  readonly offRms: number;
  readonly onRms: number;
  readonly withinRatings: boolean;
  /** The chip is at this setting now. */
  readonly present: boolean;
}

/** Volts RMS on an off pixel. Public drivers that work lie in this span. */
const USUAL_RMS: readonly number[] = [0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8];
/** Settings this near to a step are as good as each other. */
const CLOSE_ENOUGH = 0.005;
/** A setting further than this from a step cannot stand for it. */
const TOO_FAR = 0.025;
const FEWEST_RUNGS = 3;
/** Every run makes a ladder, so knobs with more positions than this are not searched. */
const MOST_BITS = 12;

/** What the knobs give in one position. A search makes hundreds, and turns only those that it keeps into rungs. */
interface Setting extends Omit<Rung, 'bytes' | 'knobs'> {
  readonly sent: readonly Sent[];
  /** The commands into the knobs' mode, and back out of it. */
  readonly around: readonly (readonly Sent[])[];
  readonly offCentre: number;
}

function settingsOf(board: Board, lines: number, knobs: readonly Instruction[]): Setting[] {
  const { contrast } = board.chip.description;
  const bits = knobs.reduce((sum, { fields }) => sum + fields[0].width, 0);
  if (!contrast || lines === 0 || bits > MOST_BITS) return [];
  const host = scratchHost(board);
  const { core } = host.board.primary;
  const around = detour(host, knobs);
  const settings: Setting[] = [];
  sweep(host, knobs, (sent, offCentre, present) => {
    const v0 = core.value('V0');
    const { offRms, onRms } = rmsOf([v0, core.value('V1'), core.value('V2')], lines);
    const withinRatings = Boolean(core.value(contrast.safe));
    settings.push({ sent, around, offCentre, v0, offRms, onRms, withinRatings, present });
  });
  return settings;
}

function rungOf({ sent, around: [there, back], offCentre: _, ...drive }: Setting): Rung {
  return {
    bytes: [...there, ...sent, ...back].flatMap(([, bytes]) => bytes),
    knobs: Object.fromEntries(sent.map(([knob, own]) => [knob.name, knob.decode(...own)[knob.fields[0].name]])),
    ...drive,
  };
}

/** Every setting of the finest two knobs, which are the ratio and the volume, in a frame of `lines` lines. */
export function contrastSettings(board: Board, lines: number): Rung[] {
  return settingsOf(board, lines, knobsOf(board).slice(-2)).map(rungOf);
}

/** For each step, the setting that is nearest to it and leaves the finest knob most room to adjust. */
function nearestTo(steps: readonly number[], settings: readonly Setting[]): Setting[] {
  return steps.flatMap((step) => {
    const cost = ({ offRms, offCentre }: Setting): number =>
      Math.max(CLOSE_ENOUGH, Math.abs(offRms - step)) + offCentre / 1000;
    const near = settings.filter(({ offRms }) => Math.abs(offRms - step) <= TOO_FAR);
    return near.length > 0 ? near.reduce((best, next) => (cost(next) < cost(best) ? next : best)) : [];
  });
}

/** The usual steps or, if few of them can be reached, steps of the same size over all that can. */
function climb(settings: readonly Setting[]): Setting[] {
  const usable = settings.filter(({ withinRatings, offRms }) => withinRatings && offRms > 0);
  const usual = nearestTo(USUAL_RMS, usable);
  if (usual.length >= FEWEST_RUNGS) return usual;
  const lowest = Math.ceil(Math.min(...usable.map(({ offRms }) => offRms)) * 10) / 10;
  return nearestTo(
    USUAL_RMS.map((step) => step - USUAL_RMS[0] + lowest),
    usable,
  );
}

/**
 * Settings within the ratings in even steps of RMS, and the present one, from faint to dark. The boost is a matter of
 * wiring, so it changes only if the present one leaves no ladder. It is empty if the instructions leave no choice.
 */
export function contrastLadder(board: Board, lines: number): Rung[] {
  const all = knobsOf(board);
  if (all.length === 0) return [];
  for (const knobs of all.length > 2 ? [all.slice(-2), all] : [all]) {
    const settings = settingsOf(board, lines, knobs);
    const rungs = climb(settings);
    if (rungs.length < FEWEST_RUNGS) continue;
    const present = settings.filter((setting) => setting.present);
    const isTaken = ({ offRms }: Setting): boolean =>
      present.some((now) => now.withinRatings && Math.abs(now.offRms - offRms) < 2 * CLOSE_ENOUGH);
    return [...rungs.filter((rung) => !isTaken(rung)), ...present]
      .sort((a, b) => a.offRms - b.offRms)
      .map(rungOf)
      .map((rung) => ({ ...rung, v0: round(rung.v0, 4), offRms: round(rung.offRms, 4), onRms: round(rung.onRms, 4) }));
  }
  return [];
}
