import { type Dataflow, NOW, PINS, RAM } from '../dataflow.js';
import type { Expr, Form, Process, Statement } from '../form.js';
import { origin, type Problems } from '../problems.js';
import { expressionsOf, partsOf, substatements } from '../walk.js';

/** An instruction that decodes would run the decoder for ever. Loops among actions alone were found by name. */
export function checkDecoderLoops(form: Form, problems: Problems): void {
  const visit = (body: readonly Statement[]): void => {
    for (const statement of substatements(body)) {
      if (statement.op === 'decode') problems.add(statement.at, 'an instruction cannot call decode()');
      if (statement.op === 'call') visit(form.actions.find(({ name }) => name === statement.action)?.body ?? []);
    }
  };
  const { unknown, illegal, ignoredBits } = form.decoder;
  visit([...form.instructions.flatMap(({ body }) => body), ...unknown, ...illegal, ...ignoredBits]);
}

/** Two transfers to one register on one edge, unless they are in different branches. */
function checkDoubleTransfers(form: Form, flow: Dataflow, problems: Problems): void {
  const written = (body: readonly Statement[]): Map<string, Statement> => {
    const all = new Map<string, Statement>();
    for (const statement of body) {
      const own = new Map(flow.branchesOf(statement).flatMap((branch) => [...written(branch)]));
      if (statement.op === 'transfer') own.set(statement.register.name, statement);
      if (statement.op === 'store') own.set('RAM', statement);
      for (const [name, second] of own) {
        const first = all.get(name);
        if (first)
          problems.add(
            second.at,
            `${name} is written twice on one edge, here and at ${origin(first.at)}`,
            'Put the two in different branches of one if.',
          );
        all.set(name, second);
      }
    }
    return all;
  };
  for (const bus of form.buses) {
    const byEdge = new Map<string, Statement[]>();
    for (const process of form.processes.filter((process) => (process.bus ?? bus.name) === bus.name)) {
      for (const { direction, name } of process.edges)
        byEdge.set(`${direction} ${name}`, [...(byEdge.get(`${direction} ${name}`) ?? []), ...process.body]);
    }
    for (const body of byEdge.values()) written(body);
  }
}

/** A process that can, through others, clock itself might never settle. */
function checkClockLoops(form: Form, flow: Dataflow, problems: Problems): void {
  const clockReads = new Map(
    form.processes.map((process) => [process, flow.reads(process.edges.flatMap(({ signal }) => signal ?? []))]),
  );
  const wakes = new Map(
    form.processes.map((process) => {
      const writes = [...flow.writes(process.body)];
      return [process, form.processes.filter((other) => writes.some((name) => clockReads.get(other)?.has(name)))];
    }),
  );
  for (const process of form.processes) {
    const reached = new Set<Process>(wakes.get(process));
    for (const next of reached) for (const other of wakes.get(next) ?? []) reached.add(other);
    if (reached.has(process))
      problems.add(
        process.at,
        `${process.name} can change its own clock`,
        'Clock it from a pin, from OSC, or from a register that it does not lead to.',
      );
  }
  const clocks = new Set(
    form.processes.flatMap(({ bus, edges }) => edges.map(({ direction, name }) => `${bus} ${direction} ${name}`)),
  );
  if (clocks.size > 30) problems.add(form.processes[0].at, 'a chip can have at most 30 clock edges');
}

/** What the simulator relies on when it skips frames, holds a line's data, and leaves voltages alone between instructions. */
function checkShortcuts(form: Form, flow: Dataflow, problems: Problems): void {
  const forbid = (exprs: readonly Expr[], names: readonly string[], what: string): void => {
    for (const expr of exprs) {
      const name = names.find((candidate) => flow.reads([expr]).has(candidate));
      if (name)
        problems.add(
          expr.at,
          `${what} cannot depend on ${name.replace(/[()]/g, '')}`,
          'The simulator would miss its changes.',
        );
    }
  };
  const scan = form.processes.filter((process) => process.scan);
  const statements = [...substatements(scan.flatMap(({ body }) => body))];
  for (const { op, at } of statements) {
    if (op !== 'transfer' && op !== 'if') problems.add(at, 'a scan process can only transfer to registers');
  }
  const scanRegisters = scan.flatMap(({ body }) => flow.ownWrites(body));
  const perTick = scan
    .filter(({ edges }) => edges.some(({ signal }) => !signal))
    .flatMap(({ body }) => flow.ownWrites(body));
  const signalsOf = (processes: readonly Process[]): Expr[] =>
    processes.flatMap(({ edges }) => edges.flatMap(({ signal }) => signal ?? []));
  forbid(statements.flatMap(expressionsOf), [NOW], 'the scan');
  forbid(signalsOf(form.processes), [NOW, RAM], 'a clock');
  forbid(signalsOf(form.processes.filter((process) => !process.scan)), scanRegisters, 'a clock outside the scan');
  forbid(
    [form.seg, form.com].flatMap(({ data }) => partsOf(data)),
    [NOW, ...perTick],
    "a line's data",
  );
  forbid([form.oscillator.hz], [NOW, RAM, PINS, ...scanRegisters], 'the oscillator');
  forbid(
    form.rules.flatMap(({ moment, when }) => (moment === 'always' && when) || []),
    [NOW, RAM, PINS, ...scanRegisters],
    "a rule with 'at: always'",
  );
}

/** The checks that need the whole form: what happens on one edge, and what follows from it. */
export function checkEdges(form: Form, flow: Dataflow, problems: Problems): void {
  checkDoubleTransfers(form, flow, problems);
  checkClockLoops(form, flow, problems);
  checkShortcuts(form, flow, problems);
}
