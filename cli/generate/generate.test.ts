import { spawn, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bundle, importBundle } from '../../codegen/bundle.js';
import { variantOf } from '../../files/spec-text.test-helper.js';
import { Simulation } from '../../index.js';
import { COMMAND, workspace } from '../stnsim.test-helper.js';

describe('stnsim generate', () => {
  test('an opcode and a transfer edited in a copy of the spec change what the chip does', async () => {
    const { path, write, stnsim } = workspace();
    cpSync('spec', path('spec'), { recursive: true });
    const volumeAfter = async (bytes) => {
      expect(stnsim('generate spec/ks0741.yaml').status).toBe(0);
      const files = ['index', 'constants', 'description', 'instructions', 'model'].map((name) => ({
        path: `${name}.ts`,
        text: readFileSync(path(`generated/ks0741/${name}.ts`), 'utf8'),
      }));
      const { chip } = await importBundle(await bundle(files, ['index.js']));
      return bytes.map((command) => {
        const lcd = new Simulation(chip);
        lcd.command(command);
        return lcd.value('volume');
      });
    };
    const commands = [
      [0x81, 3],
      [0x82, 3],
    ];
    expect(await volumeAfter(commands)).toEqual([3, 32]);
    const power = readFileSync(path('spec/parts/power.yaml'), 'utf8');
    write(
      'spec/parts/power.yaml',
      power.replace('[1000 0001,', '[1000 0010,').replace('volume <= v', 'volume <= 63 - v'),
    );
    expect(await volumeAfter(commands)).toEqual([32, 60]);
  });

  test('--check tells stale from fresh, and a bad spec leaves the output as it was', () => {
    const { path, write, stnsim } = workspace({ 'my.yaml': variantOf('s6b0717', '') });
    expect(stnsim('generate my.yaml --out gen --check').status).toBe(1);
    expect(existsSync(path('gen'))).toBe(false);
    stnsim('generate my.yaml --out gen');
    const before = readFileSync(path('gen/mine/model.ts'), 'utf8');
    write('my.yaml', variantOf('s6b0717', 'wires: { extra: nosuch }'));
    expect(stnsim('generate my.yaml --out gen')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("my.yaml:4:17: unknown name 'nosuch'"),
    });
    expect(readFileSync(path('gen/mine/model.ts'), 'utf8')).toBe(before);
    write('my.yaml', Buffer.from(`\ufeff${variantOf('s6b0717', '').replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(stnsim('generate my.yaml --out gen --check').status).toBe(0);
  });

  test('a warning stops nothing, but --strict exits 1 for it', () => {
    const { path, stnsim } = workspace({ 'my.yaml': variantOf('s6b0717', 'params: { ROWZ: 8 }'), 'a.lcd': 'reset' });
    const stderr = expect.stringContaining("my.yaml:4:11: warning: the param 'ROWZ'");
    expect(stnsim('generate my.yaml --strict')).toMatchObject({ status: 1, stderr });
    expect(existsSync(path('generated/mine/model.ts'))).toBe(true);
    expect(stnsim('run a.lcd --chip my.yaml')).toMatchObject({ status: 0, stderr });
  });

  test('in a clone, a built-in chip follows an edit before it is generated', () => {
    const { folder, path, write } = workspace({ 'a.lcd': 'chip s6b0717\nreset\ncmd 81 03' });
    for (const name of ['bin', 'dist', 'spec', 'package.json']) cpSync(name, path(name), { recursive: true });
    symlinkSync(resolve('node_modules'), path('node_modules'), 'junction');
    const volume = () => {
      const words = ['bin/stnsim.js', 'run', 'a.lcd', '--json'];
      return JSON.parse(spawnSync(process.execPath, words, { cwd: folder }).stdout).registers.volume;
    };
    const power = readFileSync(path('spec/parts/power.yaml'), 'utf8');
    write('spec/parts/power.yaml', power.replace('volume <= v', 'volume <= 63 - v'));
    expect(volume()).toBe(60);
    // With the edit undone, the built chip runs again. A mark in it shows that.
    write('spec/parts/power.yaml', power.replaceAll('\n', '\r\n'));
    write(
      'dist/quick/s6b0717.js',
      readFileSync(path('dist/quick/s6b0717.js'), 'utf8').replaceAll('next.volume = ', '$& 4 + '),
    );
    expect(volume()).toBe(7);
  });

  test('--watch follows a file that the spec extends, and outlives a mistake', async () => {
    const { folder, path, write } = workspace({
      'my.yaml': variantOf('s6b0717, part.yaml', ''),
      'part.yaml': 'format: 1\n',
    });
    const watcher = spawn(process.execPath, [COMMAND, 'generate', 'my.yaml', '--watch'], { cwd: folder });
    onTestFinished(() => watcher.kill());
    let output = '';
    for (const stream of [watcher.stdout, watcher.stderr])
      stream.on('data', (chunk) => {
        output += chunk;
      });
    const round = (count) =>
      vi.waitFor(() => expect(output.split('Watching').length).toBeGreaterThan(count), { timeout: 60_000 });
    await round(1);
    write('part.yaml', 'format: 1\nparams: { EXTRA: nosuch }\n');
    await round(2);
    expect(output).toContain("unknown name 'nosuch'");
    write('part.yaml', 'format: 1\nparams: { EXTRA: 7 }\n');
    await vi.waitFor(
      () => expect(readFileSync(path('generated/mine/constants.ts'), 'utf8')).toContain('EXTRA: number = 7'),
      { timeout: 60_000 },
    );
  });
});
