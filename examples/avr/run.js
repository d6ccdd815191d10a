// Runs firmware.hex in avr8js, with port B wired pin by pin to a KS0741.
// Usage: node examples/avr/run.js [picture.png] [firmware.hex]
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { glassToPng, Simulation } from 'stnsim';
import { chip } from 'stnsim/chips/ks0741';
import { Microcontroller, readIntelHex } from './board.js';

const [picturePath = 'out/avr.png', hexPath = new URL('firmware.hex', import.meta.url)] = process.argv.slice(2);

const lcd = new Simulation(chip, { bus: 'spi4', settings: { vdd: 3.0 } });
const avr = new Microcontroller(readIntelHex(hexPath));
avr.connect(lcd);
avr.run();

const { transfers, findings } = lcd.result();
mkdirSync(dirname(picturePath), { recursive: true });
writeFileSync(picturePath, glassToPng(lcd.glass()));
console.log(`${transfers.data} data bytes in ${Math.round(lcd.timeNs / 1e6)} ms. The picture is in ${picturePath}.`);
for (const { severity, rule, message } of findings) console.log(`${severity} ${rule}: ${message}`);
process.exitCode = findings.some(({ severity }) => severity === 'error') ? 1 : 0;
