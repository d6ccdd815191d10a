import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { emitVerilog } from '../../codegen/emit/verilog/module.js';
import type { Form } from '../../codegen/form.js';
import { lower } from '../../codegen/lower/lower.js';
import { builtInSpecs, checkSpecFile, compileChip } from '../../files/specs.js';
import { cosimulate } from './cosim.js';
import { lacks } from './tools.test-helper.js';

const folder = mkdtempSync(join(tmpdir(), 'stnsim-verilog-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** What the built-in chips leave out: signs, carries, real numbers, and bits of every kind of thing. */
const EXPRESSIONS = [
  'a - b',
  '-a * b + 3',
  '(a - 8) * (b - 8) < -3',
  'negative + 1',
  'negative < b',
  'min(a - 5, b - 9, 2)',
  'max(a, b, 7)',
  '(a + b) >> 1',
  '(a * b) % (b + 1)',
  'a << b[1:0]',
  '(a - b) & 0x1f',
  '(a ^ b) | 0b100',
  '(a * b)[6:3]',
  '(a + 16 * b)[b[2:0]]',
  'a[b[1:0]]',
  'cat(a[0], 0b00, b)',
  'cat(a, b)[5:2]',
  'pick(a[1:0], b, 3 - b, 7, a)',
  'STEPS[a[1:0]] * b',
  'ram[a - 1, b * 8][2:1]',
  'written(a, b - 1)',
  'a / 3 > b * GAIN[a[0]]',
  'round(abs(a - 7.5)) == b',
  'near(sqrt(a), b)',
  'V0 > a or vdd * 2 < b',
  "if wire_mode == 'a-b' then trim else given(trim)",
  'busy + a',
];

const ownSpec = `format: 1
chip: module
title: "*/ \`undef x"
extends: [s6b0717]
tables:
  STEPS: { values: [-3, 0, 5, -8] }
  GAIN: { values: [0.5, -1.25] }
settings:
  wire-mode: { choices: ['a-b', c], default: c, doc: "two\\nlines" }
  trim: { whole: true, min: -4, max: 3, doc: verilator lint_off }
pins:
  output: { kind: output, level: "begin[0] ^ ${EXPRESSIONS.map((_, n) => `r${n}[0]`).join(' ^ ')}", doc: synopsys translate_off }
registers:
  begin: { width: 4, reset: 0 }
${EXPRESSIONS.map((_, n) => `  r${n}: { width: 10, reset: 0 }`).join('\n')}
wires:
  negative: begin - 9
actions:
  task: { inputs: { input: 8, rose: 2, line_: 1 }, do: "begin <= input[6:3] ^ rose" }
instructions:
  always:
    bits: [1110 0100, aaaa bbbb]
    do:
      - task(cat(a, b), 1, 0)
${EXPRESSIONS.map((expression, n) => `      - ${JSON.stringify(`r${n} <= ${expression}`)}`).join('\n')}
`;
const own = checkSpecFile(saved('own.yaml', ownSpec));
const forms = [...builtInSpecs().map(checkSpecFile), own].map((form) => [form.name, form] as const);

function complaints(form: Form, program: string, ...args: string[]): string {
  const { path, text } = emitVerilog(lower(form));
  const { status, stdout, stderr } = spawnSync(program, [...args, saved(path, text)], {
    cwd: folder,
    encoding: 'utf8',
  });
  return `${status === 0 ? '' : `status ${status}\n`}${stdout}${stderr}`;
}

describe('the exported Verilog', () => {
  it.skipIf(lacks('iverilog')).each(forms)('of %s gets no warning from Icarus', (_, form) => {
    expect(complaints(form, 'iverilog', '-Wall', '-g2005', '-t', 'null')).toBe('');
  });

  it.skipIf(lacks('verilator')).each(forms)('of %s gets no warning from Verilator', (_, form) => {
    expect(complaints(form, 'verilator', '--lint-only', '-Wall')).toBe('');
  });

  it.skipIf(lacks('iverilog'))('works out every kind of expression as stnsim does', async () => {
    const operands = Array.from({ length: 256 }, (_, byte) => `cmd e4 ${byte.toString(16).padStart(2, '0')}`);
    const steps = ['reset', 'cmd 2f', 'data 5a*50', ...operands];
    const { differences } = await cosimulate(own, await compileChip(own), emitVerilog(lower(own)), [
      { bus: '8080', settings: { 'wire-mode': 'a-b', trim: -3, vdd: 2.7 }, steps },
      { bus: '8080', settings: {}, steps: steps.slice(0, 9) },
    ]);
    expect(differences).toEqual([]);
  });

  it('is refused, with the place, if an output depends on the time', () => {
    const spec = 'format: 1\nchip: late\nextends: [s6b0717]\npins:\n  READY: { kind: output, level: not busy }\n';
    expect(() => emitVerilog(lower(checkSpecFile(saved('late.yaml', spec))))).toThrow(
      /late.yaml:5:\d+: in Verilog, an output cannot depend on the time/,
    );
  });
});
