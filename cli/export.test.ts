import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { emitCHeader } from '../codegen/emit/c-header.js';
import { builtInSpecs, checkSpecFile, compileChip } from '../files/specs.js';
import { lacks } from '../testbench/cosim/tools.test-helper.js';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'stnsim-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

const stnsim = (...args: string[]) =>
  spawnSync(process.execPath, [inProject('bin/stnsim.js'), ...args], { cwd: folder, encoding: 'utf8' });
const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd: folder, encoding: 'utf8' });

function runC(source: string): string {
  writeFileSync(join(folder, 'main.c'), source);
  run('gcc', '-std=c89', '-pedantic', '-Wall', '-Wextra', '-Werror', '-o', 'main', 'main.c');
  return run('./main');
}

function fromManual(language: string): string {
  return readFileSync(inProject('docs/export.md'), 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}

describe('stnsim export', () => {
  it.skipIf(lacks('iverilog'))("writes a module that the manual's testbench can drive", () => {
    expect(stnsim('export', 'ks0741', '--to', 'verilog', '--out', 'rtl').stdout).toBe(
      `Wrote ${join('rtl', 'ks0741.v')}\n`,
    );
    writeFileSync(join(folder, 'tb.v'), fromManual('verilog'));
    run('iverilog', '-o', 'tb', 'tb.v', 'rtl/ks0741.v');
    expect(run('vvp', 'tb')).toContain('page 3 holds 5a');
  });

  it.skipIf(lacks('gcc'))("writes a header that gives the manual's example its bytes", () => {
    expect(stnsim('export', 'ks0741', '--to', 'c').status).toBe(0);
    const print = 'unsigned n; for (n = 0; n < sizeof set_up; n++) printf("%02x ", set_up[n]);';
    expect(runC(`#include <stdio.h>\n${fromManual('c')}\nint main(void) { ${print} return 0; }\n`)).toBe(
      '48 60 ab 81 2a 2f af ',
    );
  });

  it('refuses a language that it does not have', () => {
    const { status, stderr } = stnsim('export', 'ks0741', '--to', 'vhdl');
    expect([status, stderr]).toEqual([2, expect.stringContaining('verilog, c')]);
  });
});

describe.skipIf(lacks('gcc'))('the C header', () => {
  const awkward = join(folder, 'awkward.yaml');
  writeFileSync(
    awkward,
    `format: 1\nchip: my-lcd\ntitle: "*/ x /* ??/"\nextends: [s6b0717]\ninstructions:\n  split: { title: "a */ b", bits: [1110 010a, bbxa aabb], do: volume <= a ^ b }\n`,
  );

  it.each([...builtInSpecs(), awkward].map((path) => checkSpecFile(path)).map((form) => [form.name, form] as const))(
    'of %s agrees with the encoder',
    async (_, form) => {
      const { instructions, description } = await compileChip(form);
      const { path, text } = emitCHeader(form);
      writeFileSync(join(folder, path), text);
      const macro = (name: string): string => `${form.name}_${name}`.toUpperCase().replaceAll('-', '_');
      const cases = instructions.flatMap(({ name, fields, encode, opcode, mask, bits }) => [
        {
          code: ['OPCODE', 'MASK', 'LENGTH'].map((part) => macro(`${name}_${part}`)).join(),
          values: [opcode, mask, bits.length],
        },
        ...[0, 1, 2, 0x55, 0xaa, 0xff].map((seed) => {
          const values = fields.map((_field, index) => seed >> index);
          return {
            code: macro(name) + (fields.length > 0 ? `(${values.map((value) => `0 | ${value}`)})` : ''),
            values: encode(Object.fromEntries(fields.map((field, index) => [field.name, values[index]]))),
          };
        }),
      ]);
      const rowPins = description.comCount - Number(description.iconCom >= 0);
      cases.push({
        code: ['SEG_PINS', 'COM_PINS', 'RAM_PAGES', 'PAGE_BYTES'].map(macro).join(),
        values: [description.segCount, rowPins, description.ramPages, description.ramColumns],
      });
      const prints = cases.map(({ code, values }) => `printf("${values.map(() => '%d')}\\n", ${code});`);
      expect(
        runC(`#include <stdio.h>\n#include "${path}"\nint main(void) {\n${prints.join('\n')}\nreturn 0; }\n`),
      ).toBe(cases.map(({ values }) => `${values}\n`).join(''));
    },
  );
});
