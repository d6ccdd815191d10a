// How long a person waits for `stnsim prove`: to prove a chip, and to find a fault that random tests miss.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Benchmark, duration, type Figure, runExpecting, STNSIM, timed } from './measure.js';

const CHIPS = ['ks0741', 's6b0717', 's6b0729', 's6b0756', 's6b1741'];

/** The column counter passes its lock, but only at one volume, one start line and one page. */
const NEEDLE = `format: 1
chip: needle
extends: [s6b0729]
actions:
  step_column:
    do:
      - if not locked or volume == 41 and start_line == 23 and page == 6: column <= column + 1
`;

interface Claim {
  readonly name: string;
  readonly verdict: string;
}

function prove(folder: string, chip: string, status: number): { seconds: number; claims: Claim[] } {
  const { seconds, result } = timed(() =>
    runExpecting(status, folder, process.execPath, STNSIM, 'prove', chip, '--json'),
  );
  return { seconds, claims: JSON.parse(result).chips[0].claims };
}

const withNoPeer = (seconds: number, limit: number): Pick<Figure, 'peer' | 'ratio' | 'goal'> => ({
  peer: 'None',
  ratio: '',
  goal: { text: `${limit} s at most`, isMet: seconds <= limit },
});

export const proveChips: Benchmark = (folder) => {
  const times = CHIPS.map((chip) => {
    const { seconds, claims } = prove(folder, chip, 0);
    const open = claims.filter(({ verdict }) => verdict !== 'proved' && verdict !== 'tested-only');
    if (open.length > 0) throw new Error(`the ${chip} has no proof of ${open.map(({ name }) => name).join(', ')}.`);
    return seconds;
  });
  return {
    work: '`stnsim prove` on each Samsung chip',
    ours: CHIPS.map((chip, index) => `${chip} ${duration(times[index])}`).join(', '),
    ...withNoPeer(Math.max(...times), 20),
  };
};

export const findNeedle: Benchmark = (folder) => {
  writeFileSync(join(folder, 'needle.yaml'), NEEDLE);
  const { seconds, claims } = prove(folder, 'needle.yaml', 1);
  if (!claims.some(({ name, verdict }) => name === 'column-lock' && verdict === 'broken'))
    throw new Error('the prover did not find the fault.');
  return { work: '`stnsim prove` finds a planted fault', ours: duration(seconds), ...withNoPeer(seconds, 15) };
};
