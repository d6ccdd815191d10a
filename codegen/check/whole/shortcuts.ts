import type { Dataflow } from '../../dataflow.js';
import type { Problems } from '../../diagnostics/problems.js';
import type { Form, Process } from '../../form.js';
import type { Expr } from '../../language/expression.js';
import { NOW, PINS, RAM } from '../../language/reads.js';
import { partsOf } from '../../language/walk.js';
import { expressionsOf, substatements } from '../../walk.js';

/**
 * Refuses a spec that would break the simulator's shortcuts: skipping frames, reusing the drivers' data through a line,
 * and not recomputing voltages between instructions.
 */
export function checkShortcuts(form: Form, flow: Dataflow, problems: Problems): void {
  const forbid = (exprs: readonly Expr[], names: readonly string[], what: string): void => {
    for (const expr of exprs) {
      const reads = flow.reads([expr]);
      const name = names.find((candidate) => reads.has(candidate));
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
