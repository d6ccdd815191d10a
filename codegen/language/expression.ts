// Expressions, once their names have a meaning and each part has a type.
import type { Span } from '../diagnostics/source.js';
import type { BinaryOperator } from './parser.js';

/**
 * A whole number is exact and always within min..max. Its width does not count carries, and decides which registers it
 * may be written to.
 */
export interface WholeType {
  readonly kind: 'whole';
  readonly min: number;
  readonly max: number;
  readonly width: number;
}

export type Type =
  | WholeType
  | { readonly kind: 'real'; readonly constant?: number }
  | { readonly kind: 'word'; readonly choices: readonly string[] }
  | { readonly kind: 'level' };

/** `fact` is something that the simulator measured, such as `frame_hz`. */
export type NameRole = 'param' | 'setting' | 'register' | 'wire' | 'local' | 'fact' | 'now';

export type FunctionName =
  | 'cat'
  | 'pick'
  | 'min'
  | 'max'
  | 'abs'
  | 'sqrt'
  | 'round'
  | 'near'
  | 'written'
  | 'past'
  | 'ram_unchanged'
  | 'SEG'
  | 'COM'
  | 'scanned'
  | 'share'
  | 'rms'
  | 'dc';

export type Expr = { readonly type: Type; readonly at: Span } & (
  | { readonly op: 'number'; readonly value: number; readonly text: string }
  | { readonly op: 'word' | 'level'; readonly text: string }
  | { readonly op: 'name'; readonly name: string; readonly role: NameRole }
  /** The level that the board puts on a pin, or whether any of its bits is x or z. */
  | { readonly op: 'pin' | 'unknown'; readonly pin: PinBits }
  | { readonly op: 'given'; readonly setting: string }
  | { readonly op: 'not' | 'negate'; readonly operand: Expr }
  | {
      readonly op: 'binary';
      readonly operator: BinaryOperator;
      readonly operatorAt: Span;
      readonly left: Expr;
      readonly right: Expr;
    }
  | { readonly op: 'if'; readonly condition: Expr; readonly whenTrue: Expr; readonly whenFalse: Expr }
  | { readonly op: 'bits'; readonly operand: Expr; readonly low: Expr; readonly width: number }
  | { readonly op: 'table'; readonly table: string; readonly index: Expr }
  /** 0 outside the RAM, and where it was never written. */
  | { readonly op: 'ram'; readonly page: Expr; readonly column: Expr }
  | { readonly op: 'call'; readonly name: FunctionName; readonly args: readonly Expr[] }
  | { readonly op: 'count'; readonly counter: string; readonly limit: number; readonly condition: Expr }
);

/** A name for some bits of the input pin word: a pin, or a role such as SCLK. */
export interface PinBits {
  readonly name: string;
  readonly bit: number;
  readonly width: number;
}

export interface Binding {
  readonly name: string;
  readonly value: Expr;
}

/** An expression with the `let` names that it needs, in the order in which to work them out. */
export interface Body {
  readonly lets: readonly Binding[];
  readonly value: Expr;
}

export const INVARIANT_FUNCTIONS: readonly string[] = ['past', 'unchanged', 'count', 'SEG', 'COM'];
export const PICTURE_FUNCTIONS: readonly string[] = ['scanned', 'share', 'rms', 'dc'];
