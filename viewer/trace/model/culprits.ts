import { maskOf, type PinLayout } from '../../../sim/buses/pin-layout.js';
import type { Finding } from '../../../sim/findings/findings.js';
import type { Probe, Probes } from '../../../sim/trace/probes.js';
import type { Occurrence } from './occurrences.js';
import type { Run } from './run.js';

/** The pins that an AC limit can be about. A set-up or hold time belongs to the pin that is sampled. */
function pinsMeasuredBy(measure: string, pins: PinLayout): number {
  if (measure.startsWith('reset')) return pins.reset;
  if (measure.startsWith('select')) return pins.hostSelects.reduce((all, mask) => all | mask, pins.select);
  if (measure.startsWith('address')) return pins.address | pins.direction;
  return /^(data|start|stop|bus)-/.test(measure) ? pins.data : pins.strobe | pins.direction;
}

/** The pins to mark for one occurrence of a finding. There are none if it is about a whole byte or the final state. */
export function culpritsOf(run: Run, probes: Probes, finding: Finding, { time, measured = 0 }: Occurrence): Probe[] {
  const { pins } = probes.board;
  const onPins = (mask: number): Probe[] => probes.all.filter(({ pin }) => pin && maskOf(pin) & mask);
  const moved = run.pinsMovedAt(time);
  if (finding.measure) {
    const possible = pinsMeasuredBy(finding.measure, pins);
    const movedAtStart = run.pinsMovedAt(time - Math.abs(measured));
    const [atBothEnds, atEitherEnd] = [possible & moved & movedAtStart, possible & (moved | movedAtStart)];
    return onPins(atBothEnds || atEitherEnd || possible);
  }
  const words = finding.message.split(/[\s,.;:()]+/);
  const named = probes.all.filter(({ pin, name }) => pin && words.includes(name));
  if (named.length > 0) return named;
  return run.bus.isLatchTime(time) || time === run.inputEnd ? [] : onPins(moved);
}
