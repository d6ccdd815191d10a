// Runs scenarios through our simulator and, as exported Verilog, through Icarus, and compares them after every event.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { VerilogModule } from '../../codegen/emit/verilog/module.js';
import type { Form } from '../../codegen/form.js';
import type { Chip } from '../../sim/contract.js';
import { type Scenario, scriptOf } from '../stimulus/scenario.js';
import { harness } from './harness.js';
import { type CoreLog, columnsOf, record } from './recording.js';

interface Comparison {
  /** Pin changes and oscillator cycles after which the two were compared. */
  readonly events: number;
  /** The first difference in each scenario that has one, with its script. */
  readonly differences: readonly string[];
}

/**
 * Drops the steps that put x on a chip select. The Verilog is given a pin's last level in place of x, so it would take
 * a write that stnsim drops.
 */
function withKnownSelect({ description }: Chip, scenario: Scenario): Scenario {
  const unknown = description.inputs.filter(({ role }) => role === 'select').map(({ name }) => `pin ${name}=x`);
  return { ...scenario, steps: scenario.steps.filter((step) => !unknown.some((text) => step.includes(text))) };
}

function firstDifference(
  { events, states }: CoreLog,
  theirs: readonly string[],
  columns: readonly string[],
): string | undefined {
  const index = states.findIndex((state, at) => state !== theirs[at]);
  if (index < 0) return undefined;
  if (index >= events.length)
    return `RAM page ${index - events.length} is ${states[index]} in stnsim and ${theirs[index]} in Icarus`;
  const [ours, other] = [states[index], theirs[index] ?? ''].map((state) => state.split(' '));
  const column = ours.findIndex((value, at) => value !== other[at]);
  return `${columns[column]} is ${ours[column]} in stnsim and ${other[column]} in Icarus at ${events[index].split(' ')[0]} ps`;
}

export async function cosimulate(
  form: Form,
  chip: Chip,
  module: VerilogModule,
  given: readonly Scenario[],
): Promise<Comparison> {
  const scenarios = given.map((scenario) => withKnownSelect(chip, scenario));
  const recordings = scenarios.map((scenario) => record(chip, module, scenario));
  const folder = mkdtempSync(join(tmpdir(), 'stnsim-cosim-'));
  const run = (command: string, ...args: string[]): Promise<unknown> =>
    promisify(execFile)(command, args, { cwd: folder });
  try {
    writeFileSync(join(folder, 'chip.v'), module.text);
    writeFileSync(
      join(folder, 'harness.v'),
      recordings.map(({ board }, index) => harness(form, module, board, index)).join('\n'),
    );
    for (const [index, { events }] of recordings.entries())
      writeFileSync(join(folder, `${index}.events`), events.join('\n'));
    await run('iverilog', '-o', 'cosim.vvp', 'harness.v', 'chip.v');
    await run('vvp', 'cosim.vvp');
    const differences = recordings.flatMap((recording, index) => {
      const theirs = readFileSync(join(folder, `${index}.states`), 'utf8').split('\n');
      const difference = firstDifference(recording, theirs, columnsOf(module));
      return difference ? `${difference}, playing:\n${scriptOf(scenarios[index], form.name)}` : [];
    });
    return { events: recordings.reduce((sum, { events }) => sum + events.length, 0), differences };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
