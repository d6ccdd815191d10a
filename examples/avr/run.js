// Runs firmware.hex in avr8js, with port B wired pin by pin to a KS0741.
// Usage: node examples/avr/run.js [picture.png] [firmware.hex]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { AVRIOPort, avrInstruction, CPU, PinState, portBConfig, portDConfig } from 'avr8js';
import { glassToPng, Simulation } from 'stnsim';
import { chip } from 'stnsim/chips/ks0741';

const NS_PER_CYCLE = 62.5;
const MAX_CYCLES = 50e6;
const PORT_B = { RESETB: 0, RS: 1, CSB: 2, SID: 3, SCLK: 5 };
const [picturePath = 'out/avr.png', hexPath = new URL('firmware.hex', import.meta.url)] = process.argv.slice(2);

function readIntelHex(path) {
  const flash = new Uint8Array(32 * 1024);
  for (const [, digits] of readFileSync(path, 'ascii').matchAll(/:(\w+)/g)) {
    const record = Buffer.from(digits, 'hex');
    if (record[3] === 0) flash.set(record.subarray(4, 4 + record[0]), record.readUInt16BE(1));
  }
  return new Uint16Array(flash.buffer);
}

const cpu = new CPU(readIntelHex(hexPath), 2048);
const [portB, portD] = [portBConfig, portDConfig].map((config) => new AVRIOPort(cpu, config));
const lcd = new Simulation(chip, { bus: 'spi4', settings: { vdd: 3.0 } });

// A pin that is still an input floats, and the chip is told so.
const LEVELS = { [PinState.Low]: 0, [PinState.High]: 1, [PinState.Input]: 'z', [PinState.InputPullUp]: 1 };
portB.addListener(() => {
  const pins = Object.entries(PORT_B).map(([name, bit]) => [name, LEVELS[portB.pinState(bit)]]);
  lcd.setPins(Object.fromEntries(pins), cpu.cycles * NS_PER_CYCLE);
});

while (portD.pinState(0) !== PinState.High && cpu.cycles < MAX_CYCLES) {
  avrInstruction(cpu);
  cpu.tick();
}

const { transfers, findings } = lcd.result();
mkdirSync(dirname(picturePath), { recursive: true });
writeFileSync(picturePath, glassToPng(lcd.glass()));
console.log(`${transfers.data} data bytes in ${Math.round(lcd.timeNs / 1e6)} ms. The picture is in ${picturePath}.`);
for (const { severity, rule, message } of findings) console.log(`${severity} ${rule}: ${message}`);
process.exitCode = findings.some(({ severity }) => severity === 'error') ? 1 : 0;
