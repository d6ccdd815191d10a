// The work of one `prove` on one chip, in the order in which its results are known.
import { lower } from '../../codegen/lower/lower.js';
import { checkSpecFile } from '../../files/specs.js';
import { compileSubject } from '../subject.js';
import { claimsOf } from './claims.js';
import { markedNetlist } from './gaps/marks.js';
import { type GapRequest, notLookedAt, reportGaps } from './gaps/reports.js';
import { Prover } from './prover.js';
import { REACH, withGoal } from './reach.js';
import { type ChipProof, OUT_OF_TIME } from './results.js';
import type { Solver } from './smt/solver.js';
import { resultOf, settle, verdictsOn } from './verdicts.js';

export interface ProofJob {
  readonly specPath: string;
  /** Asks only whether a state with this condition can be reached. */
  readonly reach?: string;
  /** Also settles the bins that the testbench misses, or the mutants that survive it. */
  readonly gaps?: GapRequest;
  /** When the worker will be ended, as `Date.now()` counts. */
  readonly endsAt: number;
}

/** A claim comes first as unknown, and again when it has its verdict. Anything else replaces what came before. */
export type ProofNews = Partial<Omit<ChipProof, 'chip'>>;

const UNFINISHED = notLookedAt('The time ran out before the testbench had finished.');
const WHOLE_FRAMES = 'It speaks of whole frames, so only `stnsim test` checks it.';

export async function runJob(
  { specPath, reach, gaps, endsAt }: ProofJob,
  startSolver: () => Promise<Solver>,
  tell: (news: ProofNews) => void,
): Promise<void> {
  const deadline = performance.now() + endsAt - Date.now();
  const spec = checkSpecFile(specPath);
  const form = reach === undefined ? spec : withGoal(specPath, spec.name, reach);
  const [subject, netlist] = [await compileSubject(form), (gaps ? markedNetlist : lower)(form)];
  const claims = claimsOf(subject, netlist).filter(({ tested }) => reach === undefined || tested.name === REACH);
  tell({
    claims: claims.map(({ tested: { name }, goals }) =>
      goals ? resultOf(name, 'unknown', OUT_OF_TIME) : resultOf(name, 'tested-only', WHOLE_FRAMES),
    ),
    coverage: gaps?.coverage ? UNFINISHED : undefined,
    mutation: gaps?.mutants ? UNFINISHED : undefined,
  });
  if (performance.now() > deadline) return;
  const prover = new Prover(netlist, subject, await startSolver());
  tell({ buses: prover.helpersByBus });
  const goal = reach !== undefined && claims[0].goals?.use;
  const results = goal ? [settle(REACH, goal, prover, deadline)] : verdictsOn(claims, subject, prover, deadline);
  for (const result of results) tell({ claims: [result] });
  if (gaps) await reportGaps(specPath, gaps, { form, subject, prover }, deadline, tell);
}
