// Reads the data that tells chips apart by their traffic, and checks it against the built-in chips.
import { Problems } from './diagnostics/problems.js';
import type { SourceFile } from './diagnostics/source.js';
import { type Node, parseTree } from './load/tree.js';
import type { Netlist } from './lower/netlist.js';

interface DialectRow {
  readonly name: string;
  readonly bits: readonly string[];
  readonly when?: string;
  readonly enters?: string;
}

export interface DialectData {
  readonly order: readonly string[];
  /** Both by the name of an instruction. */
  readonly jobs: ReadonlyMap<string, string>;
  readonly modes: ReadonlyMap<string, readonly DialectRow[]>;
  readonly parts: readonly { readonly name: string; readonly like: string; readonly opcodes: readonly DialectRow[] }[];
}

const JOBS = ['page-address', 'column-high', 'column-low', 'rows', 'needed', 'usual', 'test'];

class DialectReader {
  private readonly chips: string[];
  private readonly instructions: string[];

  constructor(
    private readonly problems: Problems,
    netlists: readonly Netlist[],
  ) {
    this.chips = netlists.map(({ name }) => name);
    this.instructions = netlists.flatMap(({ instructions }) => instructions.map(({ name }) => name));
  }

  read(tree: Node): DialectData {
    const { order, jobs, modes, parts } = this.fields(tree, ['format', 'order', 'jobs', 'modes', 'parts']);
    const instruction = (node: Node): string => this.oneOf(node, this.instructions, 'instruction');
    return {
      order: this.list(order).map((node) => this.oneOf(node, this.chips, 'chip')),
      jobs: new Map(
        this.entries(jobs).flatMap(({ key, value }) =>
          this.list(value).map((node) => [instruction(node), this.oneOf(key, JOBS, 'job')] as const),
        ),
      ),
      modes: new Map(
        this.entries(modes).map(({ key, value }) => [
          instruction(key),
          this.list(value).map((node) => this.row(node, key)),
        ]),
      ),
      parts: this.entries(parts).map(({ key, value }) => {
        const { like, instructions } = this.fields(value, ['like', 'instructions']);
        const opcodes = this.list(instructions).map((node) => this.row(node));
        return { name: this.text(key), like: this.oneOf(like, this.chips, 'chip'), opcodes };
      }),
    };
  }

  private row(node: Node, givenName?: Node): DialectRow {
    const { name, bits, when, enters } = this.fields(node, givenName ? ['bits'] : ['name', 'bits'], ['when', 'enters']);
    return {
      name: this.text(givenName ?? name),
      bits: this.list(bits).map((byte) =>
        /^( ?[01a-z]){8}$/.test(this.text(byte))
          ? this.text(byte)
          : this.problems.fail(byte.at, 'a byte needs eight bits', 'Write each as 0, 1, x or the letter of a field.'),
      ),
      when: when && this.text(when),
      enters: enters && this.text(enters),
    };
  }

  private fields(node: Node, needed: readonly string[], optional: readonly string[] = []): Record<string, Node> {
    const found = this.entries(node).map(({ key, value }) => [this.oneOf(key, [...needed, ...optional], 'key'), value]);
    const missing = needed.find((name) => !found.some(([key]) => key === name));
    return missing ? this.problems.fail(node.at, `the key '${missing}' is missing`) : Object.fromEntries(found);
  }

  private oneOf(node: Node, known: readonly string[], what: string): string {
    const text = this.text(node);
    return known.find((name) => name === text) ?? this.problems.fail(node.at, `there is no ${what} '${text}'`);
  }

  private entries(node: Node): { key: Node; value: Node }[] {
    return node.kind === 'mapping' ? [...node.entries.values()] : this.problems.fail(node.at, 'this must be a mapping');
  }

  private list(node: Node): readonly Node[] {
    return node.kind === 'list' && node.items.length > 0
      ? node.items
      : this.problems.fail(node.at, 'this must be a list with at least one entry');
  }

  private text(node: Node): string {
    return node.kind === 'text' ? node.text : this.problems.fail(node.at, 'this must be plain text');
  }
}

export function readDialectData(file: SourceFile, netlists: readonly Netlist[]): DialectData {
  const problems = new Problems();
  const data = problems.attempt(() => new DialectReader(problems, netlists).read(parseTree(file, problems).tree));
  problems.throwIfAny();
  return data as DialectData;
}
