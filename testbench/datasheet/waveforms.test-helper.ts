// Waveforms for pins driven by hand. Each is a list of [nanoseconds, pins], slow in all but one interval.
import { play, upTo } from './boards.test-helper.js';

export const SLOW = 2000;

/** Plays a waveform after a reset. CS stands for the chip's own chip select. */
export function drive({ chip, table, vdd }, changes) {
  const select = ['s6b0756', 's6b0717'].includes(chip) ? 'CS1B' : 'CSB';
  const inOrder = changes.toSorted(([a], [b]) => a - b);
  const lines = inOrder.flatMap(([time, pins], index) => {
    const pause = time - (inOrder[index - 1]?.[0] ?? time);
    return [pause > 0 ? `wait ${pause}ns` : '', `pin ${pins.replace('CS=', `${select}=`)}`];
  });
  return play(chip, table === 'reset' ? '' : `bus ${table}`, `set vdd=${vdd}`, 'reset', ...lines, `wait ${SLOW}ns`);
}

/** One serial byte. */
function serialByte(interval, ns, limits) {
  const high = { high: ns, cycle: limits.high }[interval] ?? SLOW;
  const low = { low: ns, cycle: ns - high }[interval] ?? SLOW;
  const rises = upTo(8).map((bit) => bit * (high + low));
  const last = rises[7];
  const extra = {
    dataSetup: [rises[3] - ns, 'SID=1'],
    dataHold: [rises[3] + ns, 'SID=1'],
    addressSetup: [last - ns, 'RS=1'],
    addressHold: [last + ns, 'RS=1'],
  }[interval];
  return [
    [interval === 'selectSetup' ? -ns : -SLOW, 'CS=0'],
    ...rises.flatMap((rise) => [
      [rise, 'SCLK=1'],
      [rise + high, 'SCLK=0'],
    ]),
    [last + (interval === 'selectHold' ? ns : 2 * SLOW), 'CS=1'],
    ...(extra ? [extra] : []),
  ];
}

/** Parallel accesses, with a pulse of the same length at each start. */
export function accesses(bus, isRead, pulse, starts) {
  const [active, idle] = bus === '6800' ? ['E=1', 'E=0'] : isRead ? ['/RD=0', '/RD=1'] : ['/WR=0', '/WR=1'];
  return [
    [-2 * SLOW, `CS=0 ${isRead ? 'DB=z' : 'DB=a4'} ${bus === '6800' ? `RW=${Number(isRead)}` : ''}`],
    ...starts.flatMap((start) => [
      [start, active],
      [start + pulse, idle],
    ]),
  ];
}

function twoAccesses(bus, interval, ns, limits) {
  const [, kind = 'write', part] = /^(read|write)(.*)/.exec(interval) ?? [];
  const pulse = { Pulse: ns, Cycle: limits[`${kind}Pulse`] ?? 50 }[part] ?? SLOW;
  const cycle = { Cycle: ns, Gap: pulse + ns }[part] ?? pulse + SLOW;
  const extra = {
    dataSetup: [pulse - ns, 'DB=a6'],
    dataHold: [pulse + ns, 'DB=a6'],
    addressSetup: [-ns, 'RS=1'],
    addressHold: [pulse + ns, 'RS=1'],
  }[interval];
  return [...accesses(bus, kind === 'read', pulse, [0, cycle]), ...(extra ? [extra] : [])];
}

/** A waveform in which `interval` lasts `ns`. */
export function waveform({ table, limits }, interval, ns) {
  if (table === 'reset')
    return [
      [0, 'RESETB=0'],
      [ns, 'RESETB=1'],
    ];
  return table.startsWith('spi') ? serialByte(interval, ns, limits) : twoAccesses(table, interval, ns, limits);
}
