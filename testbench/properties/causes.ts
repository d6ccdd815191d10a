// Traces a failure back to the lines of the spec that produced its values.
import { origin, type Span } from '../../codegen/diagnostics/source.js';
import type { Form } from '../../codegen/form.js';
import { RAM } from '../../codegen/language/reads.js';
import { namesIn } from '../../codegen/language/walk.js';
import { Board } from '../../sim/board/board.js';
import type { Transfer } from '../../sim/board/listener.js';
import type { Chip } from '../../sim/contract.js';
import { parseScript } from '../../sim/script/parse.js';
import { boardOptionsOf, Player } from '../../sim/script/player.js';
import { type CoverageListener, Interpreter } from '../reference/interpreter.js';
import { type Scenario, scriptOf } from '../stimulus/scenario.js';
import type { Cause, Failure } from './property.js';

const ignore = (): void => {};

/** Plays a scenario on the interpreter, and notes the transfer that last wrote each register of the first chip, and its RAM. */
function lastWrites(chip: Chip, form: Form, scenario: Scenario): Map<string, { at: Span; by: string }> {
  const writes = new Map<string, { at: Span; by: string }>();
  let latest: Transfer | undefined;
  const culprit = (): string =>
    latest?.time !== board.now ? '' : (chip.instructions[latest.instruction]?.name ?? `a ${latest.kind} byte`);
  const listener: CoverageListener = {
    guard: ignore,
    instruction: ignore,
    change: ignore,
    write: (target, at) => writes.set(target, { at, by: latest ? culprit() : '' }),
  };
  let cores = 0;
  const create: Chip['create'] = (wiring, observer) =>
    new Interpreter(form, wiring, observer, cores++ === 0 ? listener : undefined);
  // An example's steps have their own `set` and `slave` lines, which only a whole script obeys.
  const script = parseScript(scriptOf(scenario, chip.description.name), 'counterexample');
  const board = new Board({ ...chip, create }, boardOptionsOf(script, chip.description));
  board.listeners.push({
    transfer: (transfer) => {
      latest = transfer;
    },
  });
  const statements = script.statements.filter(({ kind }) => kind !== 'expect');
  new Player(board).play({ ...script, statements });
  return writes;
}

/**
 * Lists the lines behind a failure: the property's own line, then the definitions of the names that it read, then what
 * those read, and so on. The user's own lines go ahead of the built-in ones, since the slip is likelier to be there.
 */
export function causesOf(chip: Chip, form: Form, property: string, { scenario, reads = [] }: Failure): Cause[] {
  const invariant = form.invariants.find(({ name }) => name === property);
  const lines: { at: Span; text: string }[] = [];
  const writes = reads.length > 0 ? lastWrites(chip, form, scenario) : undefined;
  const definitions = [
    ...(invariant?.lets ?? []).map(({ name, value }) => ({ name, at: value.at, value })),
    ...form.params.map(({ name, value }) => ({ name, at: value.at, value })),
    ...form.wires.map(({ name, value }) => ({ name, at: value.at, value })),
    ...[form.seg, form.com].map(({ name, data: { value } }) => ({ name, at: value.at, value })),
  ];
  const names = new Set(reads);
  for (const name of names) {
    const add = (at: Span, text: string): number => lines.push({ at, text });
    const definition = definitions.find((known) => known.name === name);
    const register = form.registers.find((known) => known.name === name);
    const write = writes?.get(name);
    if (definition) {
      add(definition.at, `defines ${name}`);
      for (const role of ['wire', 'register', 'param'] as const)
        for (const read of namesIn([definition.value], role)) names.add(read);
    } else if (write && write.at === register?.at) add(write.at, `gives ${name} its reset value, which it still has`);
    else if (write) add(write.at, `last wrote ${name === RAM ? 'the RAM' : name}${write.by && `, for ${write.by}`}`);
    else if (register) add(register.at, `gives ${name} its first value, which it still has`);
  }
  lines.sort((a, b) => Number(a.at.file.isBuiltIn === true) - Number(b.at.file.isBuiltIn === true));
  if (invariant) lines.unshift({ at: invariant.at, text: `the invariant ${property}` });
  return lines.map(({ at, text }) => ({ origin: origin(at), text }));
}
