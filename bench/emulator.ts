// What a display costs an emulator: the avr8js example, against the same firmware with nothing attached.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Simulation } from 'stnsim';
import { loadChip } from '../files/chips.js';
import { PACKAGE_ROOT } from '../files/package.js';
import { type Benchmark, duration, race, type Sample, timed, within } from './measure.js';
import { PAGE_BYTES, PAGES } from './traffic.js';

const EXAMPLE = join(PACKAGE_ROOT, 'examples', 'avr');

export const emulator: Benchmark = async () => {
  const { Microcontroller, readIntelHex } = await import(pathToFileURL(join(EXAMPLE, 'board.js')).href);
  const flash = readIntelHex(join(EXAMPLE, 'firmware.hex'));
  const chip = await loadChip('ks0741');
  const emulate = (lcd?: Simulation): Sample => {
    const avr = new Microcontroller(flash);
    if (lcd) avr.connect(lcd);
    const { seconds } = timed(() => avr.run());
    if (lcd && lcd.result().transfers.data !== PAGES * PAGE_BYTES) throw new Error('the frame did not arrive.');
    return { seconds, result: `${avr.cpu.cycles} cycles` };
  };
  const times = race({ rounds: 21, warmUps: 5, ours: () => emulate(new Simulation(chip)), peer: () => emulate() });
  return {
    work: 'The avr8js example draws its frame',
    ours: duration(times.ours),
    peer: `avr8js alone, ${duration(times.peer)}`,
    ...within(times, 1.2),
  };
};
