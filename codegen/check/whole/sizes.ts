// Refuses a spec that is short as text but expands so much that the later stages could never finish.
import type { Dataflow } from '../../dataflow.js';
import type { Invariant } from '../../declarations.js';
import type { Problems } from '../../diagnostics/problems.js';
import type { Form, Statement } from '../../form.js';
import { alongChains } from '../../language/chains.js';
import type { Expr } from '../../language/expression.js';
import { operandsOf } from '../../language/walk.js';
import { figure, LIMITS } from '../../limits.js';
import type { Item } from '../item.js';

/** An invariant with more passes than this takes most of a testbench's time. */
const MANY_PASSES = 1 << 20;

const greatest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** This needs no form, so it comes before any work. */
export function checkSectionSizes(spec: Item): void {
  for (const [name, { key, value }] of spec.node.kind === 'mapping' ? spec.node.entries : []) {
    const size = value.kind === 'mapping' ? value.entries.size : 0;
    const limit = name === 'instructions' ? LIMITS.instructions : LIMITS.entriesInSection;
    if (size > limit)
      spec.problems.add(key.at, `${name} has ${figure(size)} entries, and the limit is ${figure(limit)}`);
  }
  let bytes = 0;
  for (const bits of spec.items('instructions').flatMap((item) => item.child('bits') ?? [])) {
    const length = bits.node.kind === 'list' ? bits.node.items.length : 1;
    const [limit, what] =
      length > LIMITS.bytesInInstruction
        ? [LIMITS.bytesInInstruction, 'this instruction']
        : [LIMITS.bytesInInstructionTable, 'the instruction table'];
    bytes += length;
    if (bytes <= limit) continue;
    spec.problems.add(bits.at, `${what} has more than the limit of ${figure(limit)} bytes`);
    return;
  }
}

function checkWireChains({ wires }: Form, problems: Problems): void {
  const lengths = alongChains(wires, (used) => greatest(used) + 1);
  const last = wires.find(({ name }) => lengths.get(name) === LIMITS.wiresInChain + 1);
  if (last)
    problems.add(
      last.at,
      `${last.name} ends a chain of more than the limit of ${figure(LIMITS.wiresInChain)} wires`,
      'Shorten the chain, or break it with a register.',
    );
}

function checkTransferSizes(form: Form, flow: Dataflow, problems: Problems): void {
  const tooDeep = ({ at }: Statement): never =>
    problems.fail(
      at,
      `transfers are nested deeper than the limit of ${figure(LIMITS.nestingOfTransfers)}`,
      "Each 'if', 'else if' and call is a level. Look the value up in a table instead.",
    );
  const known = new Map<readonly Statement[], { levels: number; steps: number }>();
  const measure = (body: readonly Statement[], level: number): { levels: number; steps: number } => {
    const size = known.get(body) ?? { levels: 0, steps: 0 };
    if (known.has(body)) return size;
    for (const statement of body) {
      if (level > LIMITS.nestingOfTransfers) tooDeep(statement);
      const branches = flow.branchesOf(statement).map((branch) => measure(branch, level + 1));
      size.levels = Math.max(size.levels, 1 + greatest(branches.map(({ levels }) => levels)));
      size.steps += 1 + greatest(branches.map(({ steps }) => steps));
      if (size.levels > LIMITS.nestingOfTransfers) tooDeep(statement);
      if (size.steps > LIMITS.transfersOnEdge)
        problems.fail(
          statement.at,
          `with this, one edge can run more than the limit of ${figure(LIMITS.transfersOnEdge)} transfers`,
          'Look for actions that each call another more than once.',
        );
    }
    known.set(body, size);
    return size;
  };
  for (const { body } of [...form.actions, ...form.instructions, ...form.processes]) measure(body, 0);
}

function passesOf(expr: Expr): number {
  return (expr.op === 'count' ? expr.limit : 1) * Math.max(1, greatest(operandsOf(expr).map(passesOf)));
}

function checkPasses({ name, at, counters, lets, when, holds }: Invariant, problems: Problems): void {
  const exprs = [...[...lets, ...holds].map(({ value }) => value), ...(when ? [when] : [])];
  const passes = counters.reduce((product, { limit }) => product * limit, greatest(exprs.map(passesOf)));
  const message = `the counters of ${name} make ${figure(passes)} passes at each step`;
  const fix = 'Count over less, or split it into invariants that each have fewer counters.';
  if (counters.length > LIMITS.countersInInvariant)
    problems.add(at, `${name} has more than the limit of ${figure(LIMITS.countersInInvariant)} counters`, fix);
  else if (passes > LIMITS.invariantPasses)
    problems.add(at, `${message}, and the limit is ${figure(LIMITS.invariantPasses)}`, fix);
  else if (passes > MANY_PASSES) problems.warn(at, `${message}, so its testbench will be very slow`, fix);
}

export function checkSizes(form: Form, flow: Dataflow, problems: Problems): void {
  checkWireChains(form, problems);
  problems.attempt(() => checkTransferSizes(form, flow, problems));
  for (const invariant of form.invariants) checkPasses(invariant, problems);
}
