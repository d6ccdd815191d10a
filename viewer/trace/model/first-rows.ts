import { type Probe, type Probes, pathOf } from '../../../sim/trace/probes.js';
import type { TimeWindow } from '../../../sim/trace/sampler.js';
import { type ShownSignal, signalOf, type Tracks } from './signals.js';

/** The scan's other pins are left out, so that a pixel's rows fit under these on a laptop's screen. */
const USUAL_PATHS = [/^bus\./, /^registers\.(page|column)$/, /^scan\.CL$/, /^scan\.(FR|M)$/, /^analog\.V0$/];

/** The rows that a page opens with: those that were asked for, and the usual ones that move. */
export function firstRows(probes: Probes, asked: readonly string[], tracks: Tracks, view: TimeWindow): ShownSignal[] {
  const { idle } = probes.board.pins;
  const usual = USUAL_PATHS.flatMap((path) => probes.all.filter((probe) => path.test(pathOf(probe))));
  tracks.prepare(usual.map(signalOf), view);
  const isTelling = (probe: Probe): boolean => {
    const track = tracks.of(signalOf(probe));
    if (!track || track.times[track.count - 1] > track.times[0]) return true;
    // A pin that is stuck away from its resting level, as a reset that is never released, may be the whole story.
    return probe.pin?.width === 1 && track.values[track.count - 1] !== ((idle >> probe.pin.bit) & 1);
  };
  const wanted = probes.all.filter((probe) => asked.includes(pathOf(probe)));
  return [...new Set([...wanted, ...usual.filter(isTelling)])].map(signalOf);
}
