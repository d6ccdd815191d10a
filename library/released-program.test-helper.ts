// A user's program that compiles against the first release, and so must go on compiling. It is never run.
import { type BusByte, type Chip, type Finding, type RunResult, Simulation, type SimulationOptions } from 'stnsim';
import { chip as ks0741 } from 'stnsim/chips/ks0741';
import { chip as s6b0717 } from 'stnsim/chips/s6b0717';
import type { Chip as GeneratedChip } from 'stnsim/contract';
import { loadChip } from 'stnsim/load';
import { loadSubject, type Scenario, type Subject, scenarios } from 'stnsim/testbench';

declare const text: string;
declare const flag: boolean;
declare const anyChip: Chip;
declare const finding: Finding;
declare const result: RunResult;
declare const scenario: Scenario;
declare const options: SimulationOptions;
declare const branded: string & { readonly brand: 'name' };

const lcd = new Simulation(ks0741);

// A name that is returned mixes with any string.
const rules = lcd.findings().map(({ rule }) => rule);
rules.includes(text);
rules.push('mine');
new Set(rules).has(text);
new Map(lcd.result().findings.map((each) => [each.rule, each])).get(text);
lcd.findings().some(({ rule }) => rule === 'a-rule-of-another-chip');
lcd.onByte(({ instruction }) => instruction === 'an-instruction-of-another-chip' || [instruction].includes(text));
lcd.onByte((byte) => [byte].push({} as BusByte));

// What is returned mixes with the bare types.
lcd.findings().push(finding);
lcd.findings().includes(finding);
[lcd.result()].push(result, new Simulation(s6b0717).result());
[lcd.result().registers].push({}, result.registers);
[lcd].push(new Simulation(anyChip), new Simulation(s6b0717));

// A chip from any source goes wherever another does.
[ks0741].push(s6b0717, anyChip, await loadChip(text));
anyChip satisfies GeneratedChip;
const subject: Subject = { chip: anyChip, testbench: (await loadSubject(text)).testbench };
scenarios(subject);
scenarios({ ...(await loadSubject(text)), chip: ks0741 });

// A scenario serves as options.
scenario satisfies SimulationOptions;
options.slave?.place satisfies 'right' | 'below' | undefined;

// Names that are neither literals nor plain strings.
export function generic<Name extends string>(name: Name, numbers: Record<Name, number>): void {
  lcd.value(name);
  lcd.send(name);
  lcd.send(name, numbers);
  lcd.setPins(numbers);
  new Simulation(ks0741, { bus: name, settings: numbers });
}
export function onAnyChip<Given extends Chip>(chip: Given): string[] {
  const own = new Simulation(chip, { bus: 'spi4', settings: { vdd: 3 } });
  own.send('set-page', { p: own.value('page') });
  own.setPins({ CSB: 0 });
  return own.findings().map(({ rule }) => rule);
}
lcd.value(branded);
lcd.setPins(flag ? { CSB: 0 } : { RS: 1 });
lcd.send(flag ? 'set-page' : 'set-duty', flag ? { p: 1 } : { d: 32 });
new Simulation(ks0741, { settings: flag ? { vdd: 3 } : {} });
new Simulation(ks0741, flag ? { bus: 'spi3' } : { bus: '8080', settings: { vdd: 3 } });

// Types that are taken from the class.
lcd.setPins(...([{ CSB: 0 }] as Parameters<Simulation['setPins']>));
lcd.send(...(['nop'] as Parameters<typeof lcd.send>));
new Simulation(...([ks0741, options] as ConstructorParameters<typeof Simulation>));
lcd.value.bind(lcd)(text);
[text].map(lcd.value.bind(lcd));
lcd satisfies { value(name: string): number; send: (name: string, fields?: Record<string, number>) => void };
export class Bench extends Simulation {
  constructor(given?: SimulationOptions) {
    super(ks0741, given);
  }
  override send(instruction: string, fields?: Readonly<Record<string, number>>): void {
    super.send(instruction, fields);
  }
  override setPins(levels: Readonly<Record<string, number | 'x' | 'z'>>, atNs?: number): void {
    super.setPins(levels, atNs);
  }
  override findings(): Finding[] {
    return super.findings();
  }
}
[await loadChip(text)].push(ks0741, anyChip);
