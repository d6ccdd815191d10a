// An ATmega328P in avr8js, and the wires from its port B to a display.
import { readFileSync } from 'node:fs';
import { AVRIOPort, avrInstruction, CPU, PinState, portBConfig, portDConfig } from 'avr8js';

const NS_PER_CYCLE = 62.5;
const MAX_CYCLES = 50e6;
/** What each bit of the port is wired to, from PB0 up. */
const PORT_B = ['RESETB', 'RS', 'CSB', 'SID', undefined, 'SCLK'];

export function readIntelHex(path) {
  const flash = new Uint8Array(32 * 1024);
  for (const [, digits] of readFileSync(path, 'ascii').matchAll(/:(\w+)/g)) {
    const record = Buffer.from(digits, 'hex');
    if (record[3] === 0) flash.set(record.subarray(4, 4 + record[0]), record.readUInt16BE(1));
  }
  return new Uint16Array(flash.buffer);
}

export class Microcontroller {
  constructor(flash) {
    this.cpu = new CPU(flash, 2048);
    this.portB = new AVRIOPort(this.cpu, portBConfig);
    this.portD = new AVRIOPort(this.cpu, portDConfig);
  }

  /** Tells `lcd`, a Simulation, of each pin that changes. Pins that change together reach it in the order of their bits. */
  connect(lcd) {
    const { cpu, portB } = this;
    const pins = PORT_B.map((name) => name && lcd.pin(name));
    let [levelsBefore, floatingBefore] = [0, 0];
    const follow = (levels) => {
      // An input with no pull-up floats, and the chip is told so.
      const floating = ~cpu.data[portBConfig.DDR] & ~levels;
      const changed = (levels ^ levelsBefore) | (floating ^ floatingBefore);
      levelsBefore = levels;
      floatingBefore = floating;
      for (let bit = 0; bit < pins.length; bit++) {
        if ((changed >> bit) & 1)
          pins[bit]?.set((floating >> bit) & 1 ? 'z' : (levels >> bit) & 1, cpu.cycles * NS_PER_CYCLE);
      }
    };
    follow(0);
    portB.addListener(follow);
  }

  /** Runs until the firmware raises PD0. */
  run() {
    const { cpu, portD } = this;
    let isDone = false;
    portD.addListener(() => {
      isDone = portD.pinState(0) === PinState.High;
    });
    while (!isDone && cpu.cycles < MAX_CYCLES) {
      avrInstruction(cpu);
      cpu.tick();
    }
  }
}
