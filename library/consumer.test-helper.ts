// A user's program, which must compile under the strictest settings. It is never run.
import {
  type BusByte,
  type Chip,
  type Finding,
  type InstructionOf,
  type RuleOf,
  type RunResult,
  replay,
  Simulation,
  type SimulationOptions,
} from 'stnsim';
import { chip as ks0108 } from 'stnsim/chips/ks0108-128x64';
import { chip as ks0741 } from 'stnsim/chips/ks0741';
import { chip as s6b0717 } from 'stnsim/chips/s6b0717';
import { loadChip } from 'stnsim/load';
import { loadSubject, proveSpec, type Scenario, testSpec } from 'stnsim/testbench';

declare const text: string;
declare const index: number;
declare const numbers: Record<string, number>;
declare const options: SimulationOptions;
declare const scenario: Scenario;

const lcd = new Simulation(ks0741, { bus: '8080', settings: { vdd: 2.8, ra: '1M', 'glass-seg': '0..3' } });

// Right literals, in each spelling that works at run time.
lcd.send('set-duty', { d: 96 });
lcd.send('set-duty', { D: 96 });
lcd.send('nop');
lcd.value('duty');
lcd.value('V0');
lcd.pin('SCLK').set(1, 1250);
lcd.pin('mosi');
lcd.setPins({ CSB: 0, DB: 'z', '/WR': 1, wr: 1, DB3: 'x' });
lcd.playPins(['SCLK', 'sid'], [100], Uint8Array.of(1));
lcd.command(0xaf);
lcd.findings().filter(({ rule }) => rule === 'busy' || rule === 'timing');
lcd.onByte(({ instruction }) => instruction === 'nop');
lcd.result().registers.duty satisfies number;
new Simulation(ks0741, { bus: 'SPI3', settings: { VDD: 3 } });
new Simulation(s6b0717, { settings: { vdd: 3 }, slave: { place: 'right', settings: { DUTY: 0 } } });
new Simulation(s6b0717).setPins({ CSB: 0, CS1B: 0, 'slave.CS1B': 1 });
new Simulation(ks0108).setPins({ CS2: 1 });

replay(ks0741, new Uint8Array(0), { bus: 'spi3', map: { SCLK: 'clk' }, before: (each) => each.value('duty') });

// Wrong literals.
// @ts-expect-error
replay(ks0741, text, { settings: { vvd: 3 } });
// @ts-expect-error
replay(ks0741, text).value('dutty');
// @ts-expect-error
lcd.send('set-dutty', { d: 96 });
// @ts-expect-error
lcd.send('set-duty', { v: 96 });
// @ts-expect-error
lcd.send('set-duty', { d: 96, v: 1 });
// @ts-expect-error
lcd.send('nop', { d: 1 });
// @ts-expect-error
lcd.send('set-duty', { d: '96' });
// @ts-expect-error
lcd.value('dutty');
// @ts-expect-error
lcd.value(index ? 'duty' : 'dutty');
// @ts-expect-error
lcd.pin('SCKL');
// @ts-expect-error
lcd.setPins({ CSB: 0, NOPE: 1 });
// @ts-expect-error
lcd.setPins({ CSB: 'high' });
// @ts-expect-error
lcd.playPins(['SCLK', 'SDI0'], [], []);
// @ts-expect-error
lcd.command(0x81, 0x20);
// @ts-expect-error
'nope' satisfies InstructionOf<typeof ks0741>;
// @ts-expect-error
'bussy' satisfies RuleOf<typeof ks0741>;
// @ts-expect-error
new Simulation(s6b0717, { bus: 'spi3' });
// @ts-expect-error
new Simulation(ks0741, { bus: 8080 });
// @ts-expect-error
new Simulation(ks0741, { settings: { vvd: 3 } });
// @ts-expect-error
new Simulation(ks0741, { vdd: 3 });
// @ts-expect-error
new Simulation(s6b0717, { slave: { place: 'right', settings: { DUTTY: 0 } } });
// @ts-expect-error
new Simulation(s6b0717, { slave: { place: 'left' } });
// @ts-expect-error
new Simulation('ks0741');

// What is returned still holds the chip's names, for editors to offer.
type Returned = ReturnType<typeof lcd.result>;
'busy' satisfies Extract<Returned['findings'][number]['rule'], 'busy'>;
96 satisfies Extract<Returned['registers'], { duty: number }>['duty'];

// Inferred types can be named in a user's own declarations.
export const kept = [lcd, lcd.findings(), lcd.findings().map(({ rule }) => rule), lcd.result(), lcd.pin('E')] as const;

// Plain strings.
lcd.send(text, numbers);
lcd.send(text, { any: 1 });
lcd.send('set-duty', numbers);
lcd.value(text);
['duty', 'page'].map((name) => lcd.value(name));
lcd.pin(text);
lcd.pin(`DB${index}`);
lcd.setPins(numbers);
lcd.setPins({ [text]: 1, CSB: 0 });
lcd.playPins([text, 'SID'], [], []);
lcd.findings().filter(({ rule }) => rule === text);
lcd.result().registers[text] satisfies number | undefined;
new Simulation(ks0741, { bus: text, settings: numbers });
new Simulation(ks0741, options);
new Simulation((await loadSubject(text)).chip, scenario);

// Bare types, and variables that hold one chip and then another.
lcd.findings() satisfies Finding[];
lcd.result() satisfies RunResult;
lcd.onByte((byte: BusByte) => byte);
const loaded = new Simulation(await loadChip(text), { bus: 'any', settings: { any: 1 } });
for (const bare of [lcd, loaded, new Simulation(ks0108, { bus: '6800' })] as Simulation[]) {
  bare.send('any', { any: 1 });
  bare.setPins({ any: bare.value('any') });
  bare.findings().filter(({ rule }) => rule === 'any');
}
[lcd, loaded] satisfies Simulation[];
[ks0741, s6b0717] satisfies Chip[];
for (const chip of [ks0741, s6b0717]) new Simulation(chip, { bus: 'spi4' }).send('set-page', { p: 1 });
for (const each of [lcd, new Simulation(s6b0717)]) each.send('set-page', { p: each.value('page') });
let either = new Simulation(ks0741, { bus: 'spi4' });
either = new Simulation(s6b0717, { bus: '8080', settings: { vdd: 3 } });
either = loaded;
either.reset();
export class Bench extends Simulation {
  override value(name: string): number {
    return super.value(name);
  }
}

(await testSpec(text, { runs: 5 })).failures.map(({ script }) => script);
(await proveSpec(text, { timeoutSeconds: 60 })).claims.map(({ verdict }) => verdict);
