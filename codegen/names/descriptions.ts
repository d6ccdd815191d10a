// What to tell of a name: its width, value, doc and source.
import { declareParams, declareSettings, declareTables } from '../check/constants.js';
import { checkExpression } from '../check/expressions.js';
import { Item } from '../check/item.js';
import { declareBuses, declarePins, type Protocols } from '../check/pins.js';
import { outermostScope, type Scope } from '../check/scope.js';
import { declareRegisters } from '../check/state.js';
import { declareWires } from '../check/wires.js';
import { Citations } from '../citations.js';
import { Problems } from '../diagnostics/problems.js';
import { origin } from '../diagnostics/source.js';
import type { Expr, Type } from '../language/expression.js';
import { constantOf } from '../language/types.js';
import { type KeyPath, keysAt, nodeAt, textAt, textsAt } from '../load/paths.js';
import { outlineOf } from './outline.js';
import { shapeAt } from './shape.js';
import { slotsIn, touches } from './slots.js';
import type { NameAtCursor, SpecIndex } from './spec-index.js';
import { ACTION_HELP, nameOf, vocabularyAt } from './vocabulary.js';

interface NameDescription {
  /** As in `register column: 8 bits, reset 0`. */
  readonly summary: string;
  readonly paragraphs: readonly string[];
}

const KINDS: Readonly<Record<string, string>> = {
  analog: 'analog',
  buses: 'bus',
  processes: 'process',
  scan: 'scan process',
  timing: 'timing table',
  for: 'counter',
};

const bits = (width: number): string => `${width} bit${width === 1 ? '' : 's'}`;

function typeText(type: Type): string {
  if (type.kind === 'word') return type.choices.join(' or ');
  if (type.kind !== 'whole') return type.kind;
  const isFull = type.min === 0 && type.max === 2 ** type.width - 1;
  return isFull || type.min === type.max ? bits(type.width) : `${bits(type.width)}, ${type.min}..${type.max}`;
}

/**
 * The tree has not been checked against the schema, so the checker may throw anything. Then we just leave that one fact
 * out.
 */
function quietly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * The checker works out each name only when it is asked for, so a fault elsewhere in the spec does not hide this name's
 * type.
 */
function scopeOf({ merged }: SpecIndex, protocols: Protocols): Scope {
  const spec = new Item('the spec', merged.at, merged, new Problems());
  const scope = outermostScope(spec);
  const declarePinsAndRoles = (): unknown => declareBuses(spec, declarePins(spec, scope), protocols, scope);
  for (const declare of [
    declareParams,
    declareTables,
    declareSettings,
    declarePinsAndRoles,
    declareRegisters,
    declareWires,
  ])
    quietly(() => declare(spec, scope));
  return scope;
}

export class Describer {
  private readonly scope: Scope;
  private readonly citations: Citations;

  constructor(
    private readonly index: SpecIndex,
    protocols: Protocols,
  ) {
    this.scope = scopeOf(index, protocols);
    this.citations = new Citations(index.layers, index.merged);
  }

  private text(...path: string[]): string | undefined {
    return textAt(this.index.merged, path)?.text;
  }

  private checked(path: KeyPath): Expr | undefined {
    const text = textAt(this.index.merged, path);
    return text && quietly(() => checkExpression(text, this.scope));
  }

  /** An expression as it is written, and its value if that is constant and reads differently. */
  private valueAt(...path: string[]): string | undefined {
    const [text, expr] = [this.text(...path), this.checked(path)];
    const value = expr && constantOf(expr);
    return value === undefined || Number(text) === value ? text : `${text} = ${Number(value.toPrecision(12))}`;
  }

  private factsOf(path: KeyPath): (string | undefined)[] {
    const { merged } = this.index;
    const labelled = (key: string): string | undefined => {
      const value = this.valueAt(...path, key);
      return value && `${key} ${value}`;
    };
    const listed = (key: string): string =>
      textsAt(merged, [...path, key])
        .map(({ text }) => text)
        .join(', ');
    const typeOf = (name: string): string | undefined =>
      quietly(() => typeText(this.scope.lookUp(name, merged.at).type));
    const name = path[path.length - 1];
    switch (path[path.length - 2]) {
      case 'params':
        return [this.valueAt(...path), typeOf(name)];
      case 'tables':
        return [`[${listed('values')}]`];
      case 'settings':
        return [
          typeOf(name.replaceAll('-', '_')),
          labelled('default'),
          labelled('same-as'),
          this.text(...path, 'unit'),
        ];
      case 'pins':
        return [
          this.text(...path, 'kind'),
          bits(Number(this.text(...path, 'width') ?? 1)),
          labelled('role'),
          labelled('level'),
        ];
      case 'registers':
        return [
          this.text(...path, 'width') === 'time' ? 'a time' : (typeOf(name) ?? labelled('width')),
          labelled('reset'),
          labelled('initial'),
          this.text(...path, 'soft-reset') === 'true' ? 'soft reset too' : undefined,
        ];
      case 'wires':
      case 'analog':
        return [typeOf(name), `is ${this.valueAt(...path) ?? this.valueAt(...path, 'is') ?? '?'}`];
      case 'actions':
        return keysAt(merged, [...path, 'inputs']).map(
          (input) => `${input} of ${this.factsOf([...path, 'inputs', input])[0]}`,
        );
      case 'inputs': {
        const width = this.checked(path);
        return [width && constantOf(width) ? bits(constantOf(width) ?? 0) : `${this.text(...path)} bits`];
      }
      case 'fields': {
        const rows = textsAt(merged, [...path.slice(0, 2), 'bits'])
          .map(({ text }) => text)
          .join(', ');
        return [`${bits(rows.split(name).length - 1)} of ${rows}`];
      }
      case 'instructions':
        return [listed('bits'), labelled('when'), labelled('legal')];
      default:
        return [this.valueAt(...path), this.text(...path, 'severity'), this.text(...path, 'protocol'), listed('on')];
    }
  }

  /** A key of the language, such as `soft-reset`, is described by the schema. */
  private isFixedKey(path: KeyPath): boolean {
    return shapeAt(path.slice(0, -1)).keys.includes(path[path.length - 1]);
  }

  summaryOf(name: string, path: KeyPath): string {
    const section = path[path.length - 2];
    const kind = KINDS[section] ?? section.replace(/s$/, '');
    const isGone = !nodeAt(this.index.merged, path) && section !== 'fields';
    const facts = isGone ? 'removed' : this.factsOf(path).filter(Boolean).join(', ');
    return `${kind} ${name}${facts && `: ${facts}`}`;
  }

  docOf(path: KeyPath): string | undefined {
    return this.text(...path, 'doc') ?? this.text(...path, 'title') ?? this.text(...path, 'message');
  }

  describe(subject: NameAtCursor): NameDescription | undefined {
    const { name, path, at } = subject;
    if (!path) {
      const slot = [...slotsIn(outlineOf(at.file))].find(({ text }) => touches(text.at, at.start));
      const help = Object.entries({ ...ACTION_HELP, ...vocabularyAt(slot?.path ?? [], this.index.merged) });
      const found = help.find(([usage]) => nameOf(usage) === name);
      return found && { summary: found[0], paragraphs: [found[1]] };
    }
    if (path.length < 2 || this.isFixedKey(path)) {
      const { description } = shapeAt(path);
      return description ? { summary: name, paragraphs: [description] } : undefined;
    }
    const [source, reading] = [this.citations.source(path), this.citations.reading(path)];
    const origins = this.index.definitionsOf({ ...subject, isKey: false }).map(origin);
    const paragraphs = [
      this.docOf(path),
      source && `Source: ${source}`,
      reading && `Reading: ${reading}`,
      origins.join(', '),
    ];
    return {
      summary: this.summaryOf(name, path),
      paragraphs: paragraphs.filter((text): text is string => Boolean(text)),
    };
  }
}
