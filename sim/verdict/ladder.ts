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

/** Every setting of these knobs, in a frame of `lines` lines. They default to the finest two, the ratio and the volume. */
export function contrastSettings(board: Board, lines: number, knobs = knobsOf(board).slice(-2)): Rung[] {
  const { contrast } = board.chip.description;
  const bits = knobs.reduce((sum, { fields }) => sum + fields[0].width, 0);
  if (!contrast || lines === 0 || bits > MOST_BITS) return [];
  const host = scratchHost(board);
  const { core } = host.board.primary;
  const bytesOf = (sent: readonly Sent[]): number[] => sent.flatMap(([, bytes]) => bytes);
  const [there, back] = detour(host, knobs).map(bytesOf);
  const settings: Rung[] = [];
  sweep(host, knobs, (sent, _offCentre, present) => {
    const levels = [core.value('V0'), core.value('V1'), core.value('V2')];
    const { offRms, onRms } = rmsOf(levels, lines);
    settings.push({
      bytes: [...there, ...bytesOf(sent), ...back],
      knobs: Object.fromEntries(sent.map(([knob, own]) => [knob.name, knob.decode(...own)[knob.fields[0].name]])),
      v0: levels[0],
      offRms,
      onRms,
      withinRatings: Boolean(core.value(contrast.safe)),
      present,
    });
  });
  return settings;
}

/** For each step, the setting that is nearest to it and leaves the finest knob most room to adjust. */
function rungsAt(steps: readonly number[], settings: readonly Rung[], finest: Instruction): Rung[] {
  const offCentre = ({ knobs }: Rung): number => Math.abs(knobs[finest.name] / 2 ** finest.fields[0].width - 0.5);
  return steps.flatMap((step) => {
    const cost = (rung: Rung): number => Math.max(CLOSE_ENOUGH, Math.abs(rung.offRms - step)) + offCentre(rung) / 1000;
    const near = settings.filter(({ offRms }) => Math.abs(offRms - step) <= TOO_FAR);
    return near.sort((a, b) => cost(a) - cost(b)).slice(0, 1);
  });
}

/** The usual steps or, if few of them can be reached, steps of the same size over all that can. */
function climb(settings: readonly Rung[], finest: Instruction): Rung[] {
  const usable = settings.filter(({ withinRatings, offRms }) => withinRatings && offRms > 0);
  const usual = rungsAt(USUAL_RMS, usable, finest);
  if (usual.length >= FEWEST_RUNGS) return usual;
  const lowest = Math.ceil(Math.min(...usable.map(({ offRms }) => offRms)) * 10) / 10;
  return rungsAt(
    USUAL_RMS.map((step) => step - USUAL_RMS[0] + lowest),
    usable,
    finest,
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
    const settings = contrastSettings(board, lines, knobs);
    const rungs = climb(settings, all[all.length - 1]);
    if (rungs.length < FEWEST_RUNGS) continue;
    const present = settings.filter((setting) => setting.present);
    const isTaken = ({ offRms }: Rung): boolean =>
      present.some((now) => now.withinRatings && Math.abs(now.offRms - offRms) < 2 * CLOSE_ENOUGH);
    return [...rungs.filter((rung) => !isTaken(rung)), ...present]
      .sort((a, b) => a.offRms - b.offRms)
      .map((rung) => ({ ...rung, v0: round(rung.v0, 4), offRms: round(rung.offRms, 4), onRms: round(rung.onRms, 4) }));
  }
  return [];
}
