// Writes one recording as each tool would. A sample lasts a microsecond.
import { strToU8, zipSync } from 'fflate';
import type { Recording } from './fixtures.test-helper.js';

export function dsviewHeader({ names, samples }: Recording): string {
  const probes = names.map((name, index) => `probe${index} = ${name}\n`).join('');
  return `[version]\nversion = 3\n[header]\ndevice mode = 0\ntotal samples = ${samples.length}\nsamplerate = 1 MHz\n${probes}`;
}

export function dsviewBlocks({ names, samples }: Recording, blockBytes: number, folderOf = (index: number) => index) {
  const blocks: Record<string, Uint8Array> = {};
  for (const channel of names.keys()) {
    const bytes = new Uint8Array(Math.ceil(samples.length / 8));
    for (const [at, sample] of samples.entries()) bytes[at >> 3] |= sample[channel] << (at & 7);
    for (let at = 0; at < bytes.length; at += blockBytes)
      blocks[`L-${folderOf(channel)}/${at / blockBytes}`] = bytes.subarray(at, at + blockBytes);
  }
  return blocks;
}

export function toDsview(recording: Recording, header = dsviewHeader(recording), blocks = dsviewBlocks(recording, 8)) {
  return zipSync({ header: strToU8(header), ...blocks });
}

function rows({ samples }: Recording, write: (levels: readonly number[], at: number) => string): string {
  return samples.map((levels, at) => `${write(levels, at)}\n`).join('');
}

export function toVivado(recording: Recording): string {
  const { names } = recording;
  const head = `Sample in Buffer,Sample in Window,TRIGGER,${names.map((name) => `u_lcd/${name}`)}\n`;
  const radixes = `Radix - UNSIGNED,UNSIGNED,UNSIGNED,${names.map(() => 'HEX')}\n`;
  return head + radixes + rows(recording, (levels, at) => `${at},${at},${at === 3 ? 1 : 0},${levels}`);
}

export function toSignalTap(recording: Recording): string {
  const { names } = recording;
  const head = `Groups:\n\nData:\ntime unit: ns, ${names.map((name) => `lcd:inst|${name}, `).join('')}\n`;
  const empty = `-1000, ${'X, '.repeat(names.length)}\n`;
  return head + empty + rows(recording, (levels, at) => `${at * 1000}, ${levels.join(', ')}, `);
}

export function toDigilent(recording: Recording): string {
  const head = `#Digilent WaveForms Logic Analyzer Acquisition\n#Date Time: 2024-03-05 10:00:00.123\n#Sample rate: 1e+06Hz\n#Samples: 99\n\n`;
  return `${head}Time (s),${recording.names}\n${rows(recording, (levels, at) => `${(at - 20) / 1e6},${levels}`)}`;
}

/** Noisy volts, with an overshoot on every seventh sample. */
function volts(levels: readonly number[], at: number, high = 3.3): string[] {
  const noisy = (level: number, channel: number): number =>
    level * high * (at % 7 === 0 ? 1.3 : 1) + (((at + channel) % 3) - 1) * 0.012 * high;
  return levels.map((level, channel) => noisy(level, channel).toExponential(3));
}

const seconds = (at: number): string => ((at - 50) / 1e6).toExponential(6);
const each = ({ names }: Recording, write: (channel: number) => string): string =>
  names.map((_, index) => write(index + 1)).join();
const timed = (recording: Recording): string => rows(recording, (levels, at) => `${seconds(at)},${volts(levels, at)}`);
const TEKTRONIX_SETTINGS = ['Record Length,2.5e+03', 'Sample Interval,1e-06', 'Trigger Point,50', ',', 'Source,CH#'];

export const SCOPES: Readonly<Record<string, (recording: Recording) => string>> = {
  'Rigol with sample numbers': (r) =>
    `X,${each(r, (n) => `CH${n}`)},Start,Increment,\nSequence,${each(r, () => 'Volt')},-5.0e-05,1.0e-06\n${rows(r, (levels, at) => `${at},${volts(levels, at)},`)}`,
  'Rigol with times': (r) => `X,${each(r, (n) => `CH${n}`)},\nSecond,${each(r, () => 'Volt')},\n${timed(r)}`,
  'Rigol with no first column': (r) =>
    `${each(r, (n) => `CH${n}V`)},t0 =-5.0e-05, tInc = 1.0e-06,\n${rows(r, (levels, at) => `${volts(levels, at)},,`)}`,
  'Rigol with units in its headings': (r) => `Time(s),${each(r, (n) => `CH${n}(V)`)}\n${timed(r)}`,
  Siglent: (r) =>
    `Record Length,Analog:140\nSample Interval,Analog:1.0E-06\nVertical Units,${each(r, (n) => `CH${n}:V`)}\nHorizontal Scale,0.0001\nSource,${each(r, (n) => `CH${n}`)}\nSecond,${each(r, () => 'Value')}\n${timed(r)}`,
  'Siglent with settings at the side': (r) =>
    `Record Length,140,,Source,${each(r, (n) => `CH${n}`)}\nSample Interval,CH1:0.000001,,Second,${each(r, () => 'Volt')}\n${rows(r, (levels, at) => `${at === 0 ? 'Vertical Unit,CH1:V' : ','},,${seconds(at)},${volts(levels, at)}`)}`,
  Tektronix: (r) =>
    `Model,MSO2024\nFirmware Version,1.10\n\nHorizontal Units,s,\nRecord Length,140,\nProbe Attenuation,${each(r, () => '10')}\nVertical Units,${each(r, () => 'V')}\nVertical Offset,${each(r, () => '0')}\n,,\nLabel,${r.names}\nTIME,${each(r, (n) => `CH${n}`)}\n${timed(r)}`,
  'Tektronix with settings at the side': (r) =>
    rows(r, (levels, at) =>
      each(
        r,
        (n) =>
          `${(TEKTRONIX_SETTINGS[at] ?? ',').replace('#', `${n}`)},,  ${seconds(at)},  ${volts(levels, at)[n - 1]},`,
      ),
    ),
  Keysight: (r) =>
    `x-axis,${each(r, String)}\nsecond,${each(r, () => 'Volt')}\n-51.0E-06,,\n${timed(r)}${seconds(r.samples.length)},,\n`,
  'a row of units in brackets': (r) =>
    `Time;${each(r, (n) => `CH${n}`).replaceAll(',', ';')}\n(us);${r.names.map(() => '(mV)').join(';')}\n\n${rows(r, (levels, at) => `${at},0;${volts(levels, at, 1800).join(';').replaceAll('.', ',')}`)}`,
  'clean volts under plain names': (r) =>
    `t,${each(r, (n) => `CH${n}`)}\n${rows(r, (levels, at) => `${at / 1e6},${levels.map((level) => level * 3.3)}`)}`,
};
