import type { Form, Statement } from '../codegen/form.js';
import type { Expr } from '../codegen/language/expression.js';
import { partsOf, subexpressions } from '../codegen/language/walk.js';
import { expressionsOf, substatements } from '../codegen/walk.js';

/** Every statement that the chip can run, with those in branches. */
export function statementsOf(form: Form): Statement[] {
  const { unknown, illegal, ignoredBits } = form.decoder;
  return [
    ...substatements([
      ...[...form.processes, ...form.actions, ...form.instructions].flatMap(({ body }) => body),
      ...unknown,
      ...(form.instructions.some(({ legal, fixed }) => legal || fixed.slice(1).some(({ mask }) => mask))
        ? illegal
        : []),
      ...ignoredBits,
    ]),
  ];
}

/** Every part of every expression that makes up the chip's behaviour. */
export function behaviourOf(form: Form): Expr[] {
  return [
    ...statementsOf(form).flatMap(expressionsOf),
    ...form.instructions.flatMap(({ legal, when }) => [legal ?? [], when ?? []].flat()),
    ...form.wires.map(({ value }) => value),
    ...[form.seg, form.com].flatMap(({ data, defined, level }) => [data, defined, level].flatMap(partsOf)),
    ...Object.values(form.dataOut),
    ...form.busDrives.flatMap(({ when, level, defined }) => [when, level, defined]),
    form.oscillator.hz,
  ].flatMap((expr) => [...subexpressions(expr)]);
}
