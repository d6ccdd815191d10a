import type { Binding, Body, Expr, NameRole } from './expression.js';

export function operandsOf(expr: Expr): readonly Expr[] {
  switch (expr.op) {
    case 'not':
    case 'negate':
      return [expr.operand];
    case 'binary':
      return [expr.left, expr.right];
    case 'if':
      return [expr.condition, expr.whenTrue, expr.whenFalse];
    case 'bits':
      return [expr.operand, expr.low];
    case 'table':
      return [expr.index];
    case 'ram':
      return [expr.page, expr.column];
    case 'call':
      return expr.args;
    case 'count':
      return [expr.condition];
    default:
      return [];
  }
}

/**
 * The roots and all their descendants, each ahead of its children. It does not recurse, so a deep tree cannot overflow
 * the stack.
 */
export function* preorder<Node>(roots: readonly Node[], childrenOf: (node: Node) => readonly Node[]): Generator<Node> {
  const waiting = roots.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) waiting.push(children[index]);
  }
}

/** An expression and all its parts. */
export function subexpressions(expr: Expr): Generator<Expr> {
  return preorder([expr], operandsOf);
}

export function partsOf(body: Body | undefined): Expr[] {
  return body ? [...body.lets.map(({ value }) => value), body.value] : [];
}

/** The names of one role that the expressions use themselves, without looking through wires. */
export function namesIn(exprs: readonly Expr[], role: NameRole): Set<string> {
  const parts = exprs.flatMap((expr) => [...subexpressions(expr)]);
  return new Set(parts.flatMap((part) => (part.op === 'name' && part.role === role ? part.name : [])));
}

/** The `let` names that the expressions need, in the order in which to work them out. */
export function letsFor(exprs: readonly Expr[], lets: readonly Binding[]): Binding[] {
  const needed = namesIn(exprs, 'local');
  for (const { name, value } of lets.toReversed())
    if (needed.has(name)) for (const other of namesIn([value], 'local')) needed.add(other);
  return lets.filter(({ name }) => needed.has(name));
}
