import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { loadCatalogue, specPathOf } from '../../files/chips.js';
import { checkFolder, withOutputs } from '../../files/outputs.js';
import { checkSpecFile, compileChip } from '../../files/specs.js';
import { InputError } from '../../sim/text/input-error.js';
import { proveInWorker } from '../../testbench/proof/prove.js';
import { withGoal } from '../../testbench/proof/reach.js';
import { ASSUMPTIONS, type ChipProof } from '../../testbench/proof/results.js';
import { causesOf } from '../../testbench/properties/causes.js';
import { proofPage } from '../../viewer/proof-page.js';
import { type ClaimSummary, type ProofResults, type ProvedChip, resultsIn } from '../../viewer/proof-results.js';
import { printWarnings } from '../errors.js';
import { print, printJson, showProgress } from '../terminal.js';
import { saveCounterexample } from '../test/counterexample.js';
import { checkOutputs, savePage } from '../test/outputs.js';
import type { ProofTarget, ProveFlags } from './flags.js';
import { queriesOfGaps, summariseGaps } from './gaps.js';
import { reportReach } from './reach.js';
import { describeAssumptions, describeProof, notAsked } from './results.js';

/** Each solver takes some hundreds of megabytes. */
const MOST_WORKERS = 4;

/** Starts the proofs a few at a time, in their order. */
function startProofs(targets: readonly ProofTarget[], flags: ProveFlags): Promise<ChipProof>[] {
  const { reach, timeout = Infinity, coverage = false, mutate, mutants, seed, runs } = flags;
  const gaps = coverage || mutate ? { coverage, mutants: mutate ? mutants : undefined, seed, runs } : undefined;
  const endsAt = performance.timeOrigin + 1000 * timeout;
  // The mutants of one chip already take every core.
  const lanes = mutate ? 1 : Math.min(availableParallelism(), MOST_WORKERS);
  const proofs: Promise<ChipProof>[] = [];
  for (const [index, { specPath, form }] of targets.entries()) {
    const start = (): Promise<ChipProof> =>
      proveInWorker(form.name, { specPath, reach, gaps, endsAt }, (proof) => {
        const results = resultsIn(proof);
        const settled = results.filter(({ verdict }) => verdict !== 'unknown').length;
        showProgress(`${form.name}: ${settled} of ${results.length} ${gaps ? 'settled' : 'claims'}`);
      });
    proofs.push((proofs[index - lanes] ?? Promise.resolve()).then(start));
    // A failure is reported when its turn comes.
    proofs[index].catch(() => {});
  }
  return proofs;
}

async function summarise(target: ProofTarget, proof: ChipProof, flags: ProveFlags): Promise<ProvedChip> {
  const { given, specPath, form } = target;
  const claims: ClaimSummary[] = [];
  const chip = proof.claims.some(({ failure }) => failure) ? await compileChip(form) : undefined;
  for (const { failure, smt: _smt, ...claim } of proof.claims) {
    const found = { specPath, property: claim.name, command: `stnsim prove ${given}`, withWaveforms: true };
    const saved = chip &&
      failure && {
        causes: causesOf(chip, form, claim.name, failure),
        script: failure.scenario.steps,
        ...(await saveCounterexample({ ...found, chip, failure }, flags.out)),
      };
    claims.push({ ...claim, ...saved });
  }
  return {
    chip: proof.chip,
    claims,
    buses: proof.buses.map(({ bus, helpers }) => ({ bus, helpers })),
    ...(await summariseGaps(target, proof, flags)),
  };
}

function saveQueries(proof: ChipProof, folder: string): Promise<void> {
  const { chip, claims, buses } = proof;
  const scripts = [
    ...claims,
    ...queriesOfGaps(proof),
    ...buses.map(({ bus, smt }) => ({ name: `helpers-on-${bus}`, smt })),
  ];
  return withOutputs((outputs) => {
    for (const { name, smt } of scripts)
      if (smt)
        outputs.open(join(folder, `${chip}-${name}.smt2`))(
          `; ${name} on the ${chip}. A proof is an answer of unsat.\n${smt}`,
        );
  });
}

export async function prove(named: readonly string[], flags: ProveFlags): Promise<void> {
  const { reach, html, smt } = flags;
  if (reach !== undefined && (named.length !== 1 || html !== undefined || flags.coverage || flags.mutate))
    throw new InputError('--reach takes one chip or spec, and no --html, --coverage or --mutate.');
  const wanted = named.length > 0 ? named : (await loadCatalogue()).map(({ name }) => name);
  const paths = await Promise.all(wanted.map(specPathOf));
  const targets = paths.map((specPath, index) => ({ given: wanted[index], specPath, form: checkSpecFile(specPath) }));
  for (const { form } of targets) printWarnings(form);
  if (reach === undefined) checkOutputs(flags, paths);
  else withGoal(paths[0], targets[0].form.name, reach);
  if (smt !== undefined) checkFolder(smt);

  const chips: ProvedChip[] = [];
  for (const [index, started] of startProofs(targets, flags).entries()) {
    const proof = await started;
    showProgress('');
    if (smt !== undefined) await saveQueries(proof, smt);
    if (reach !== undefined) return reportReach(reach, wanted[0], proof, flags);
    chips.push(await summarise(targets[index], proof, flags));
    if (!flags.json) print(...describeProof(chips[index]));
  }
  const claims = chips.flatMap(resultsIn);
  const used = Object.entries(ASSUMPTIONS).filter(([name]) =>
    claims.some(({ assumptions }) => assumptions.includes(name)),
  );
  const document: ProofResults = { format: 1, chips, assumptions: used.map(([name, meaning]) => ({ name, meaning })) };
  if (flags.json) printJson(document);
  else print(...(used.length > 0 ? describeAssumptions(document) : []), ...notAsked(flags));
  if (html !== undefined) await savePage(html, proofPage, document, paths);
  const has = (wantedVerdict: string): boolean => claims.some(({ verdict }) => verdict === wantedVerdict);
  const hasDoubts =
    has('unknown') ||
    chips.some(({ coverage, mutation }) => coverage?.skipReason || mutation?.skipReason) ||
    targets.some(({ form }) => form.warnings.length > 0);
  process.exitCode = has('broken') || has('vacuous') || (flags.strict && hasDoubts) ? 1 : 0;
}
