import { origin } from '../../diagnostics/source.js';
import type { Expr } from '../../language/expression.js';
import { LEVELS } from '../../language/operators.js';
import { subexpressions } from '../../language/walk.js';
import type { Netlist } from '../../lower/netlist.js';
import type { OutputFile, Writer } from '../writer.js';
import { ExpressionSpeller } from './expression.js';
import { startFile, variable } from './syntax.js';

/** The spec's params and tables. */
export function emitConstants(netlist: Netlist): OutputFile {
  const out = startFile(netlist, 'params and tables.');
  const spell = new ExpressionSpeller(() => undefined);
  out.gap();
  out.line(
    `export const Level: Readonly<Record<'${LEVELS.join("' | '")}', number>> = { ${LEVELS.map((name, code) => `${name}: ${code}`).join(', ')} };`,
  );
  out.gap();

  const definitions = new Map<string, readonly Expr[]>([
    ...netlist.params.map(({ name, value }) => [name, [value]] as const),
    ...netlist.tables.map(({ name, values }) => [name, values] as const),
  ]);
  const tables = new Map(netlist.tables.map((table) => [table.name, table]));
  const written = new Set<string>();
  const write = (name: string): void => {
    const values = definitions.get(name);
    if (!values || written.has(name)) return;
    written.add(name);
    for (const part of values.flatMap((value) => [...subexpressions(value)]))
      write(part.op === 'name' ? part.name : part.op === 'table' ? part.table : '');
    const table = tables.get(name);
    const text = values.map((value) => spell.value(value)).join(', ');
    if (table) {
      out.gap();
      out.comment(table.source, origin(table.at));
    }
    out.line(`export const ${variable(name)}: ${table ? `readonly number[] = [${text}]` : `number = ${text}`};`);
  };
  for (const name of definitions.keys()) write(name);
  return { path: 'constants.ts', text: out.toString() };
}

/** Imports the constants that `code` mentions outside its comments and strings. */
export function importConstants(out: Writer, netlist: Netlist, code: string): void {
  const words = new Set(code.replace(/\/\/.*|'(?:[^'\\\n]|\\.)*'/g, '').match(/(?<![.\w$])[\w$]+/g));
  const names = ['Level', ...[...netlist.params, ...netlist.tables].map(({ name }) => variable(name))]
    .filter((name) => words.has(name))
    .sort();
  if (names.length === 0) return;
  out.block('import {', () => out.line(...names.map((name) => `${name},`)), "} from './constants.js';");
}
