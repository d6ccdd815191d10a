import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { spiRecording, toSaleaeCsv, toSession, toVcd } from '../inputs/capture/fixtures.test-helper.js';
import { signalsCommand } from './signals.js';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'stnsim-captures-'));
afterAll(() => rmSync(folder, { recursive: true }));

function stnsim(args: string[], input?: string) {
  return spawnSync(process.execPath, [inProject('bin/stnsim.js'), ...args], { cwd: folder, encoding: 'utf8', input });
}

function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const recording = spiRecording([
  { rs: 0, bytes: [0xb0, 0x10, 0x00] },
  { rs: 1, bytes: [0x5a, 0xc3] },
]);
const unnamed = saved(
  'unnamed.csv',
  toSaleaeCsv({ ...recording, names: recording.names.map((_, i) => `Channel ${i}`) }),
);
const GUESS = 'SCLK=Channel 3,SID=Channel 4,RS=Channel 1,CSB=Channel 0,RESETB=Channel 2';

describe('stnsim run on a capture', () => {
  it('reads a long pipe, and keeps the listing out of the JSON', () => {
    const padded = toVcd(recording).replace('#0\n', `#0\n${'$comment padding $end\n'.repeat(60_000)}`);
    const { stdout, stderr, status } = stnsim(['run', '-', '--chip', 'ks0741', '--json', '--listing'], padded);
    expect(JSON.parse(stdout).ram[0]).toMatch(/^5ac3\?\?/);
    expect(stderr).toContain('data    5a c3');
    expect(status).toBe(0);
  });

  it('exits 2 with the signals and a map that works when pasted', () => {
    const { stderr, status } = stnsim(['run', unnamed, '--chip', 'ks0741']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^Channel 3 +1 +80 +SCLK\?$/m);
    expect(stderr).toContain(`--bus spi4 --map "${GUESS}"`);
    expect(stnsim(['run', unnamed, '--chip', 'ks0741', '--map', GUESS]).stdout).toContain('2 data bytes');
  });

  it('says that a capture is too coarse before anything else', () => {
    const coarse = toSession({ ...recording, samples: recording.samples.filter((_, i) => i % 3 === 0) });
    const { stdout, status } = stnsim([
      'run',
      saved('coarse.sr', coarse),
      '--chip',
      'ks0741',
      '--set',
      'sample-rate=2M',
    ]);
    expect(stdout).toMatch(/^At 2 MHz the capture is too coarse to decode/);
    expect(status).toBe(1);
  });

  it('leaves no file behind when the capture is broken, and prints its text as text', () => {
    const broken = saved('broken.vcd', `${toVcd(recording)}q\u009b2J\n#999\n`);
    const { stderr, status } = stnsim(['run', broken, '--chip', 'ks0741', '--save-script', 'lost.lcd']);
    expect(stderr).toMatch(/^stnsim: .*broken\.vcd:\d+: 'q\ufffd2J' is not a time stamp or a value change\.\n$/);
    expect(status).toBe(2);
    expect(readdirSync(folder).filter((name) => name.startsWith('lost'))).toEqual([]);
  });

  it('plays the example after its set-up, and saves both as a script with the same result', () => {
    const [capture, setUp] = ['bars.csv', 'set-up.lcd'].map((name) => inProject(`examples/captures/${name}`));
    const replayed = stnsim(['run', capture, '--init', setUp, '--save-script', 'bars.lcd', '--json', '--strict']);
    expect(replayed.status).toBe(0);
    const { panel, ram, voltages } = JSON.parse(replayed.stdout);
    expect(new Set(panel[0]).size).toBe(4);
    expect(JSON.parse(stnsim(['run', 'bars.lcd', '--json']).stdout)).toMatchObject({ panel, ram, voltages });
  });
});

describe('stnsim signals', () => {
  async function signals(...args: string[]): Promise<string> {
    const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    try {
      await signalsCommand().parseAsync(args, { from: 'user' });
      return write.mock.calls.map(([text]) => text).join('');
    } finally {
      write.mockRestore();
    }
  }

  it("gives each signal's changes and pin, under the chip's own names", async () => {
    const json = JSON.parse(await signals(saved('named.sr', toSession(recording)), '--chip', 's6b0717', '--json'));
    expect(json).toMatchObject({ format: 1, endNs: recording.samples.length * 1000, sampleRate: 1e6, settled: true });
    expect(json.signals[0]).toEqual({ name: 'CS', width: 1, changes: 4, pin: 'CS1B' });
  });

  it('needs no chip, and keeps a guess apart from what the names say', async () => {
    expect(await signals(unnamed)).toContain(GUESS);
    expect(JSON.parse(await signals(unnamed, '--json')).signals[3]).toMatchObject({ pin: null, guess: 'SCLK' });
  });
});
