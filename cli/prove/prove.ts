import { availableParallelism } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import type { Form } from '../../codegen/form.js';
import { loadCatalogue, specPathOf } from '../../files/chips.js';
import { checkFolder, withOutputs } from '../../files/files.js';
import { checkSpecFile, compileChip } from '../../files/specs.js';
import { InputError } from '../../sim/text/input-error.js';
import { proveInWorker } from '../../testbench/proof/prove.js';
import { withGoal } from '../../testbench/proof/reach.js';
import { ASSUMPTIONS, type ChipProof } from '../../testbench/proof/results.js';
import { causesOf } from '../../testbench/properties/causes.js';
import { type ClaimSummary, type ProofResults, type ProvedChip, proofPage } from '../../viewer/proof-page.js';
import { printWarnings } from '../errors.js';
import { print, printJson, showProgress } from '../terminal.js';
import { saveCounterexample } from '../test/counterexample.js';
import { checkOutputs } from '../test/outputs.js';
import type { ProveFlags } from './flags.js';
import { reportReach } from './reach.js';
import { describeAssumptions, describeProof } from './results.js';

/** Each solver takes some hundreds of megabytes. */
const MOST_WORKERS = 4;

interface Target {
  /** As the user named it. */
  readonly given: string;
  readonly specPath: string;
  readonly form: Form;
}

/** Starts the proofs a few at a time, in their order. */
function startProofs(targets: readonly Target[], { reach, timeout = Infinity }: ProveFlags): Promise<ChipProof>[] {
  const endsAt = performance.timeOrigin + 1000 * timeout;
  const lanes = Math.min(availableParallelism(), MOST_WORKERS);
  const proofs: Promise<ChipProof>[] = [];
  for (const [index, { specPath, form }] of targets.entries()) {
    const start = (): Promise<ChipProof> =>
      proveInWorker(form.name, { specPath, reach, endsAt }, (claims) => {
        const settled = claims.filter(({ verdict }) => verdict !== 'unknown').length;
        showProgress(`${form.name}: ${settled} of ${claims.length} claims`);
      });
    proofs.push((proofs[index - lanes] ?? Promise.resolve()).then(start));
    // A failure is reported when its turn comes.
    proofs[index].catch(() => {});
  }
  return proofs;
}

async function summarise({ given, specPath, form }: Target, proof: ChipProof, folder: string): Promise<ProvedChip> {
  const claims: ClaimSummary[] = [];
  const chip = proof.claims.some(({ failure }) => failure) ? await compileChip(form) : undefined;
  for (const { failure, smt: _smt, ...claim } of proof.claims) {
    const found = { specPath, property: claim.name, command: `stnsim prove ${given}`, withWaveforms: true };
    const saved = chip &&
      failure && {
        causes: causesOf(chip, form, claim.name, failure),
        script: failure.scenario.steps,
        ...(await saveCounterexample({ ...found, chip, failure }, folder)),
      };
    claims.push({ ...claim, ...saved });
  }
  return { chip: proof.chip, claims, buses: proof.buses.map(({ bus, helpers }) => ({ bus, helpers })) };
}

function saveQueries({ chip, claims, buses }: ChipProof, folder: string): Promise<void> {
  const scripts = [...claims, ...buses.map(({ bus, smt }) => ({ name: `helpers-on-${bus}`, smt }))];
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
  if (reach !== undefined && (named.length !== 1 || html !== undefined))
    throw new InputError('--reach takes one chip or spec, and no --html.');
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
    chips.push(await summarise(targets[index], proof, flags.out));
    if (!flags.json) print(...describeProof(chips[index]));
  }
  const claims = chips.flatMap((chip) => chip.claims);
  const used = Object.entries(ASSUMPTIONS).filter(([name]) =>
    claims.some(({ assumptions }) => assumptions.includes(name)),
  );
  const document: ProofResults = { format: 1, chips, assumptions: used.map(([name, meaning]) => ({ name, meaning })) };
  if (flags.json) printJson(document);
  else if (used.length > 0) print(...describeAssumptions(document));
  if (html !== undefined) {
    const fromPage = (path: string): string[] => relative(dirname(html), path).split(sep);
    await withOutputs((outputs) => outputs.open(html)(proofPage(document, fromPage)), paths);
  }
  const has = (wantedVerdict: string): boolean => claims.some(({ verdict }) => verdict === wantedVerdict);
  const hasDoubts = has('unknown') || targets.some(({ form }) => form.warnings.length > 0);
  process.exitCode = has('broken') || has('vacuous') || (flags.strict && hasDoubts) ? 1 : 0;
}
