import { lower } from '../../codegen/lower/lower.js';
import { compileSubject } from '../subject.js';
import { claimsOf } from './claims.js';
import { markedNetlist } from './gaps/marks.js';
import { Prover } from './prover.js';
import { Solver } from './smt/solver.js';
import { verdictsOn } from './verdicts.js';

let started = null;

/** One solver for all the tests in a process, as it takes a second to start. */
export function sharedSolver() {
  started ??= Solver.start();
  return started;
}

/** The results for a spec's claims by name, or only for the `wanted` ones. */
export async function proveForm(form, wanted, searchMs = Infinity) {
  const [subject, netlist] = [await compileSubject(form), lower(form)];
  const claims = claimsOf(subject, netlist).filter(({ tested }) => !wanted || wanted.includes(tested.name));
  const prover = new Prover(netlist, subject, await sharedSolver());
  const results = [...verdictsOn(claims, subject, prover, performance.now() + searchMs)];
  return Object.fromEntries(results.map((result) => [result.name, result]));
}

/** What settling a spec's bins and mutants needs. */
export async function inquiryOn(form) {
  const subject = await compileSubject(form);
  return { form, subject, prover: new Prover(markedNetlist(form), subject, await sharedSolver()) };
}
