// A role such as SCLK is another name for a pin. Each bus says which, so the name can stand for several pins.
import type { Span } from '../diagnostics/source.js';
import { compared } from '../language/build.js';
import type { Expr } from '../language/expression.js';
import { BIT } from '../language/types.js';
import type { Scope } from './scope.js';

/** One bus's pin for a role. */
export interface RoleUse {
  readonly role: string;
  readonly bus: string;
  readonly bit: number;
  readonly at: Span;
}

function isOnBus(bus: string, at: Span, scope: Scope): Expr {
  const word: Expr = { op: 'word', text: bus, type: { kind: 'word', choices: [bus] }, at };
  return compared(scope.lookUp('bus', at), '==', word);
}

/** Each role means its bus's own pin inside that bus. Elsewhere it means the pin of the bus that is in use. */
function declareByBus(name: string, uses: readonly RoleUse[], scope: Scope): void {
  const pinOf = ({ bus, bit }: RoleUse, at: Span): Expr => ({
    op: 'pin',
    pin: { name: `${name}_on_${bus.replace(/\W/g, '_')}`, bit, width: 1 },
    type: BIT,
    at,
  });
  const [first, ...others] = uses;
  const moved = others.filter(({ bit }) => bit !== first.bit);
  // If a pin has the same name as its role, the name now stands for the role.
  if (uses.some(({ bit }) => bit === scope.pins.get(name)?.bit)) scope.forget(name);
  scope.movingRoles.add(name);
  scope.declare(name, first.at, (at) =>
    moved.reduce(
      (whenFalse, use): Expr => ({
        op: 'if',
        condition: isOnBus(use.bus, at, scope),
        whenTrue: pinOf(use, at),
        whenFalse,
        type: BIT,
        at,
      }),
      pinOf(first, at),
    ),
  );
  for (const use of uses) scope.ofBus(use.bus).declare(name, use.at, (at) => pinOf(use, at));
}

export function declareRoles(all: readonly RoleUse[], scope: Scope): void {
  for (const name of new Set(all.map(({ role }) => role))) {
    const uses = all.filter(({ role }) => role === name);
    const pin = { name, bit: uses[0].bit, width: 1 };
    if (uses.some(({ bit }) => bit !== pin.bit)) declareByBus(name, uses, scope);
    else if (scope.pins.get(name)?.bit !== pin.bit) {
      scope.pins.set(name, pin);
      scope.declare(name, uses[0].at, (at) => ({ op: 'pin', pin, type: BIT, at }));
    }
  }
}

/** Turns what a role stands for into whether that pin is at x or z. */
export function unknownOf(role: Expr): Expr {
  if (role.op === 'if') return { ...role, whenTrue: unknownOf(role.whenTrue), whenFalse: unknownOf(role.whenFalse) };
  return role.op === 'pin' ? { ...role, op: 'unknown' } : role;
}
