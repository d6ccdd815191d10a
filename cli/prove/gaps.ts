// Saves the scripts that reach a missed bin or tell a mutant apart.
import { compileChip } from '../../files/specs.js';
import type { ChipProof } from '../../testbench/proof/results.js';
import type { Failure } from '../../testbench/properties/property.js';
import { scriptOf } from '../../testbench/stimulus/scenario.js';
import type { GapSummary, ProvedChip } from '../../viewer/proof-results.js';
import { saveCounterexample } from '../test/counterexample.js';
import { proveCommandFor } from '../test/flags.js';
import type { ProofTarget, ProveFlags } from './flags.js';

const KINDS = [
  { key: 'coverage', noun: 'bin', heading: 'It reaches the coverage bin' },
  { key: 'mutation', noun: 'mutant', heading: 'It tells the chip from the mutant' },
] as const;

/** A gap's own name is a whole sentence, so its files are numbered by its place in the report. */
const fileOf = (noun: string, index: number): string => `${noun}-${index + 1}`;

/** The script as it is saved, without the line that names the chip. */
function linesOf({ scenario, claims }: Failure): string[] {
  return [...scriptOf(scenario, '').trimEnd().split('\n').slice(1), ...(claims ? [`expect ${claims}`] : [])];
}

export function queriesOfGaps(proof: ChipProof): { name: string; smt?: string }[] {
  return KINDS.flatMap(({ key, noun }) =>
    (proof[key]?.gaps ?? []).map(({ name, smt }, index) => ({
      name: fileOf(noun, index),
      smt: smt && `; ${name.replace(/\s+/g, ' ')}\n${smt}`,
    })),
  );
}

export async function summariseGaps(
  { given, specPath, form }: ProofTarget,
  proof: ChipProof,
  flags: ProveFlags,
): Promise<Pick<ProvedChip, 'coverage' | 'mutation'>> {
  const summaries: { coverage?: ProvedChip['coverage']; mutation?: ProvedChip['mutation'] } = {};
  for (const { key, noun, heading } of KINDS) {
    const report = proof[key];
    if (!report) continue;
    const chip = await compileChip(form);
    const command = `${proveCommandFor(given, flags)} ${key === 'coverage' ? '--coverage' : `--mutate --mutants ${flags.mutants}`}`;
    const gaps: GapSummary[] = [];
    for (const [index, { failure, smt: _smt, ...gap }] of report.gaps.entries()) {
      const found = { chip, specPath, command, property: fileOf(noun, index), heading: `${heading} ${gap.name}` };
      const saved = failure && {
        script: linesOf(failure),
        ...(await saveCounterexample({ ...found, failure, withWaveforms: false }, flags.out)),
      };
      gaps.push({ ...gap, ...saved });
    }
    summaries[key] = { ...report, gaps };
  }
  return summaries;
}
