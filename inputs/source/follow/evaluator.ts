import { InputError } from '../../../sim/text/input-error.js';
import { MAX_LIST_LENGTH, MAX_STEPS } from '../limits.js';
import type { AssignNode, CallNode, CodeTerm, DeclareNode } from '../parse/syntax.js';
import { libraryConstant } from './library.js';
import { writeRegister } from './pins.js';
import { PasteRecord } from './record.js';
import {
  combine,
  filled,
  isSequence,
  itemsOf,
  type SourceValue,
  sequenceOf,
  sizeOf,
  sizeOfType,
  stored,
  TOO_LONG,
  Unknown,
} from './values.js';
import { PasteWire } from './wire.js';

export interface PasteVariable {
  value: SourceValue;
  readonly type?: string;
}

export interface EvaluatorSetting {
  readonly isPython: boolean;
  readonly given: ReadonlyMap<string, number>;
  readonly fields: ReadonlyMap<string, number>;
  /** Shared by all attempts on one paste. */
  readonly budget: { steps: number };
}

/** Works out expressions as far as the paste allows. Whatever rests on something else is an Unknown. */
export abstract class TermEvaluator {
  readonly record = new PasteRecord();
  readonly wire = new PasteWire(this.record);
  /** Members of objects are kept here too, by their own names, as a driver has one display. */
  readonly globals = new Map<string, PasteVariable>();
  protected locals = this.globals;
  /** Set inside a branch that may or may not be taken. What is assigned there becomes this. */
  protected uncertainty?: Unknown;

  constructor(protected readonly setting: EvaluatorSetting) {}

  protected abstract call(call: CallNode): SourceValue;

  protected spend(steps: number, line: number): void {
    this.setting.budget.steps += steps;
    if (this.setting.budget.steps > MAX_STEPS)
      throw new InputError(
        `following the code takes more than the limit of ${MAX_STEPS} steps. Paste less, or choose with --function.`,
        { line },
      );
  }

  protected variable(name: string): PasteVariable | undefined {
    return this.locals.get(name) ?? this.globals.get(name);
  }

  /** A value from the user replaces that of a global, and that of a local only if it is unknown. */
  private read(name: string, variable = this.globals.get(name)): SourceValue {
    const isLocal = variable && variable !== this.globals.get(name) && !(variable.value instanceof Unknown);
    return (
      (isLocal ? undefined : this.setting.given.get(name)) ??
      variable?.value ??
      libraryConstant(name) ??
      new Unknown(name)
    );
  }

  protected isTrue(value: SourceValue): boolean {
    return isSequence(value) ? !this.setting.isPython || value.items.length > 0 : value !== 0;
  }

  value(term: CodeTerm): SourceValue {
    this.spend(0.25, term.line);
    const value = this.work(term);
    if (
      isSequence(value) &&
      (term.is === 'binary' || term.is === 'call' || term.is === 'slice') &&
      this.setting.isPython
    )
      this.spend(value.items.length / 16, term.line);
    return value;
  }

  private work(term: CodeTerm): SourceValue {
    switch (term.is) {
      case 'number':
        return term.value;
      case 'text':
        this.spend(term.text.length / 16, term.line);
        return {
          ...sequenceOf(term.text.split('').map((letter) => letter.charCodeAt(0))),
          lines: this.linesToKeep(term.lines),
          isText: true,
        };
      case 'name':
        if (this.locals !== this.globals && this.locals.has(term.name)) this.wire.noteUse();
        return this.read(term.name, this.variable(term.name));
      case 'member': {
        const [items, index] = this.field(term);
        return items?.[index] ?? this.read(term.name);
      }
      case 'index':
        return this.item(this.value(term.of), this.value(term.at));
      case 'slice': {
        const [of, from, to] = [term.of, term.from, term.to].map((part) => part && this.value(part));
        const unknown = [of, from, to].find((part) => part instanceof Unknown);
        if (unknown || !isSequence(of)) return unknown ?? new Unknown('a slice');
        return {
          at: 0,
          items: of.items.slice(from as number, to as number),
          lines: of.lines?.slice(from as number, to as number),
        };
      }
      case 'unary':
        return this.unary(term.operator, term.of);
      case 'step': {
        const before = this.value(term.of);
        this.store(term.of, combine('+', before, term.by, false));
        return term.isPrefix ? this.value(term.of) : before;
      }
      case 'binary':
        return this.binary(term.operator, this.value(term.left), term.right);
      case 'choice': {
        const test = this.value(term.test);
        return test instanceof Unknown
          ? this.unknownChoice(term, test)
          : this.value(this.isTrue(test) ? term.yes : term.no);
      }
      case 'cast':
        return stored(this.value(term.of), term.type);
      case 'list':
        return {
          at: 0,
          items: term.items.map((item) => this.value(item)),
          keys: term.keys,
          lines: this.linesToKeep(term.items.map(({ line }) => line)),
        };
      case 'gather': {
        const over = this.value(term.over);
        if (!isSequence(over)) return over;
        return sequenceOf(
          itemsOf(over).map((item) => {
            this.store(term.target, item);
            return this.value(term.item);
          }),
        );
      }
      case 'assign':
        return this.assign(term);
      case 'call':
        return this.call(term);
    }
  }

  protected abstract unknownChoice(term: CodeTerm & { is: 'choice' }, test: Unknown): SourceValue;

  /** A list that a helper builds keeps no lines, since its bytes belong to the line that calls the helper. */
  private linesToKeep(lines: readonly number[]): readonly number[] | undefined {
    return this.wire.calls.at(-1)?.isHelper ? undefined : lines;
  }

  private field({ of, name }: CodeTerm & { is: 'member' }): [items: SourceValue[] | undefined, index: number] {
    let struct = this.value(of);
    if (!isSequence(struct)) return [undefined, 0];
    // A pointer into an array of structs.
    const pointed = struct.items[struct.at];
    if (isSequence(pointed) && struct.type !== undefined && struct.keys === undefined) struct = pointed;
    const index = struct.keys?.some(Boolean) ? struct.keys.indexOf(name) : (this.setting.fields.get(name) ?? -1);
    if (index < 0) return [undefined, 0];
    this.wire.lastItem = { value: struct.items[index], line: struct.lines?.[index] };
    return [struct.items, index];
  }

  private item(of: SourceValue, at: SourceValue): SourceValue {
    if (!isSequence(of)) return of instanceof Unknown ? of : new Unknown('a fixed address');
    if (typeof at !== 'number') return at instanceof Unknown ? at : new Unknown('an index');
    const index = at < 0 && this.setting.isPython ? of.items.length + at : of.at + at;
    const value =
      of.items[index] ?? (of.isText && index === of.items.length ? 0 : new Unknown('a read past the end of an array'));
    this.wire.lastItem = { value, line: of.lines?.[index] };
    return value;
  }

  private unary(operator: string, of: CodeTerm): SourceValue {
    if (operator === '&' && of.is === 'index') return combine('+', this.value(of.of), this.value(of.at), false);
    if (operator === 'sizeof' && of.is === 'name' && !this.variable(of.name) && /int|char|byte|^u\d/.test(of.name))
      return sizeOfType(of.name);
    const value = this.value(of);
    if (operator === 'sizeof') {
      const holder = of.is === 'index' || of.is === 'unary' ? of.of : of;
      const type = holder.is === 'name' ? this.variable(holder.name)?.type : undefined;
      return value instanceof Unknown && type === undefined ? value : sizeOf(value, type);
    }
    if (value instanceof Unknown) return value;
    if (operator === '!') return Number(!this.isTrue(value));
    if (operator === '&') return isSequence(value) ? value : sequenceOf([value]);
    if (operator === '*') return this.setting.isPython ? value : this.item(value, 0);
    return combine(operator === '+' ? '+' : '-', operator === '~' ? -1 : 0, value, false);
  }

  private binary(operator: string, left: SourceValue, right: CodeTerm): SourceValue {
    const { isPython } = this.setting;
    if (operator !== '&&' && operator !== '||') return combine(operator, left, this.value(right), isPython);
    const settles = (value: SourceValue): boolean =>
      !(value instanceof Unknown) && this.isTrue(value) === (operator === '||');
    const other = settles(left) ? left : this.value(right);
    const result = left instanceof Unknown && !settles(other) ? left : other;
    return isPython || result instanceof Unknown ? result : Number(this.isTrue(result));
  }

  private assign(term: AssignNode): SourceValue {
    const { target, operator } = term;
    const { isPython } = this.setting;
    const given = this.value(term.value);
    const declared = target.is === 'name' ? this.variable(target.name) : undefined;
    if (target.is !== 'index' && declared?.type === undefined)
      writeRegister(this.wire, term, this.uncertainty ?? given, isPython);
    const value = operator
      ? combine(operator === '/' && !isPython ? 'div' : operator, this.value(target), given, isPython)
      : given;
    return this.store(target, value);
  }

  protected store(target: CodeTerm, given: SourceValue): SourceValue {
    const value = this.uncertainty ?? given;
    if (target.is === 'list') {
      for (const [index, part] of target.items.entries()) this.store(part, this.item(value, index));
    } else if (target.is === 'name') {
      const { isPython } = this.setting;
      const variable = isPython ? this.locals.get(target.name) : this.variable(target.name);
      if (!variable) (isPython ? this.locals : this.globals).set(target.name, { value });
      else variable.value = stored(value, variable.type);
      return variable?.value ?? value;
    } else if (target.is === 'member') {
      const [items, index] = this.field(target);
      if (items) items[index] = value;
      else this.globals.set(target.name, { value });
    } else if (target.is === 'index' || target.is === 'unary') {
      const [of, at] = [this.value(target.of), target.is === 'index' ? this.value(target.at) : 0];
      if (isSequence(of) && typeof at === 'number' && of.at + at in of.items)
        of.items[of.at + at] = stored(value, of.type);
    } else if (target.is === 'slice') {
      const [of, from = 0] = [target.of, target.from].map((part) => part && this.value(part));
      if (isSequence(of) && isSequence(value) && typeof from === 'number')
        for (const [index, item] of itemsOf(value).entries())
          if (from + index in of.items) of.items[from + index] = item;
    }
    return value;
  }

  protected declare({ name, type, sizes, value: term, line }: DeclareNode): void {
    let value = term ? this.value(term) : new Unknown(name);
    const size = sizes[0] && this.value(sizes[0]);
    if (
      sizes.length === 0 &&
      isSequence(value) &&
      value.items.length === 1 &&
      term?.is === 'list' &&
      type !== '*' &&
      !value.keys?.[0]
    )
      [value] = value.items;
    if (sizes.length > 0 && !term && typeof size === 'number' && sizes.length === 1) value = sequenceOf([]);
    if (sizes.length > 0 && isSequence(value)) {
      const { items } = value;
      // C fills the rest of an array with zeros, unless it is a local with no values at all.
      const rest = term || this.locals === this.globals ? 0 : new Unknown(name);
      const length = typeof size === 'number' ? Math.max(size, items.length) : items.length;
      const all = filled(length, (index) => stored(items[index] ?? rest, type));
      this.spend(Math.min(length, MAX_LIST_LENGTH) / 16, line);
      value = isSequence(all) ? { ...value, items: all.items, keys: undefined, type } : TOO_LONG;
    }
    this.locals.set(name, { value: stored(value, type), type });
  }
}
