import { type Cited, comPinsOf } from '../declarations.js';
import { textOf } from '../diagnostics/source.js';
import type { Form, Statement } from '../form.js';
import type { Expr } from '../language/expression.js';
import { constantOf } from '../language/types.js';
import { commentText, type OutputFile } from './writer.js';

/** A spec's words as plain Markdown text. */
const plain = (text: string | undefined): string => commentText(text ?? '').replace(/[\\`*_<>[\]|&]/g, '\\$&');
const code = (text: string): string =>
  text ? `\`${commentText(text).replaceAll('`', "'").replaceAll('|', '\\|')}\`` : '';

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function effect(body: readonly Statement[]): string {
  const describe = (statement: Statement): string => {
    if (statement.op !== 'if') return textOf(statement.at);
    const otherwise = statement.whenFalse.length > 0 ? ` else { ${effect(statement.whenFalse)} }` : '';
    return `if ${textOf(statement.at)} { ${effect(statement.whenTrue)} }${otherwise}`;
  };
  return body.map(describe).join('; ');
}

const constant = (expr: Expr | undefined): string => String((expr && constantOf(expr)) ?? '');

function readings(form: Form): string {
  const items: Cited[] = [
    ...form.settings,
    ...form.pins,
    ...form.registers,
    form.ram,
    ...form.tables,
    form.decoder,
    ...form.instructions,
    ...form.buses,
    ...form.actions,
    ...form.processes,
    ...form.wires,
    form.oscillator,
    form.seg,
    form.com,
    ...form.timing,
    ...form.rules,
  ];
  return [...new Set(items.flatMap(({ name, reading }) => (reading ? `- ${code(name)}: ${plain(reading)}` : [])))].join(
    '\n',
  );
}

function timing(form: Form): string {
  return form.timing
    .map(
      ({ source, buses, vdd, limits }) =>
        `${plain(source)} (${buses.join(', ')}), in ns:\n\n${table(
          ['Symbol', 'Measures', ...vdd.map((volts) => `From ${volts} V`)],
          limits.map(({ symbol, measure, ns }) => [plain(symbol), measure, ...ns.map((cell) => String(cell ?? ''))]),
        )}`,
    )
    .join('\n\n');
}

/** The chip's reference page. */
export function emitReference(form: Form): OutputFile {
  const sections: Record<string, string> = {
    Pins: table(
      ['Pin', 'Kind', 'Use', 'Source'],
      [
        ...form.pins.map(({ name, alias, width, kind, doc, source }) => [
          code(width > 1 ? `${name}0..${width - 1}` : name) + (alias ? `, or ${code(alias)}` : ''),
          kind,
          plain(doc),
          plain(source),
        ]),
        [code(`SEG0..${form.seg.count - 1}`), 'driver', 'The columns', plain(form.seg.source)],
        [
          code(comPinsOf(form)),
          'driver',
          `The rows${form.hasIconRow ? ', and the icon row' : ''}`,
          plain(form.com.source),
        ],
      ],
    ),
    Buses: table(
      ['Bus', 'Straps', 'Roles'],
      form.buses.map(({ name, straps, roles }) => [
        name,
        code(
          Object.entries(straps)
            .map(([pin, level]) => `${pin}=${level}`)
            .join(' '),
        ),
        code(Object.keys(roles).join(' ')),
      ]),
    ),
    Instructions: table(
      ['Name', 'Bits', 'Only if', 'Effect', 'Source'],
      form.instructions.map(({ name, bits, legalText, whenText, body, source }) => [
        name + (whenText ? `, when ${code(whenText)}` : ''),
        bits.map(({ text }) => code(text)).join(' '),
        code(legalText ?? ''),
        code(effect(body)),
        plain(source),
      ]),
    ),
    Registers: table(
      ['Register', 'Bits', 'After RESETB', 'After Reset', 'Holds'],
      form.registers.map(({ name, width, reset, softReset, doc }) => [
        code(name),
        String(width || 'time'),
        reset ? constant(reset) : 'kept',
        softReset ? constant(reset) : 'kept',
        plain(doc),
      ]),
    ),
    Constants: table(
      ['Name', 'Value'],
      [
        ...form.params.map(({ name, value }) => [code(name), value.op === 'number' ? value.text : constant(value)]),
        ...form.tables.map(({ name, values }) => [code(name), values.map(constant).join(', ')]),
      ],
    ),
    Voltages: table(
      ['Name', 'Value', 'Source'],
      form.wires
        .filter(({ kind }) => kind === 'analog')
        .map(({ name, value, source }) => [code(name), code(textOf(value.at)), plain(source)]),
    ),
    Settings: table(
      ['Setting', 'Default', 'Meaning'],
      form.settings.map(({ name, default: value, sameAs, unit, choices, doc }) => [
        code(name),
        plain(sameAs ? `same as ${sameAs}` : value === undefined ? 'none' : `${value} ${unit ?? ''}`),
        plain(choices ? `${doc}: ${choices.join(' or ')}` : doc),
      ]),
    ),
    Timing: timing(form),
    Rules: table(
      ['Rule', 'Severity', 'When', 'Source'],
      form.rules.map(({ name, severity, moment, when, source }) => [
        name,
        severity,
        when
          ? `${moment === 'end' ? 'At the end' : 'At any moment'}: ${code(textOf(when.at))}`
          : 'Reported as it happens',
        plain(source),
      ]),
    ),
    'How we read the datasheet': `Where it is silent or disagrees with itself, the model does as follows.\n\n${readings(form)}`,
    'Not modelled': form.notModelled.map((text) => `- ${plain(text)}`).join('\n'),
  };
  const aliases = form.aliases.length > 0 ? ` Also sold as ${form.aliases.join(', ').toUpperCase()}.` : '';
  const head = [
    `# ${form.name.toUpperCase()}`,
    `${plain(form.title || 'An LCD controller')}.${aliases} Its RAM has ${form.ram.pages} pages of ${form.ram.columns} bytes${form.hasIconRow ? ', the last for icons' : ''}.`,
    ...(form.module
      ? [
          `This page is of one chip. The module has ${form.module.selects.length}, selected by ${form.module.selects.map(code).join(', ')} from the left.`,
        ]
      : []),
    ...(form.datasheet ? [`The sources refer to ${plain(form.datasheet)}.`] : []),
    `Generated by stnsim from ${code(form.files.at(-1)?.name ?? '')}. Nothing here was measured on silicon.`,
  ];
  return {
    path: 'README.md',
    text: `${[...head, ...Object.entries(sections).map(([title, text]) => `## ${title}\n\n${text}`)].join('\n\n')}\n`,
  };
}
