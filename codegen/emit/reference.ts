import { type Cited, comPinsOf } from '../declarations.js';
import { type SourceFile, textOf } from '../diagnostics/source.js';
import type { Form, Statement } from '../form.js';
import type { Expr } from '../language/expression.js';
import { constantOf } from '../language/types.js';
import { Provenance } from './provenance.js';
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

function readings(form: Form, places: Provenance): string {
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
  const lines = items
    .filter(({ reading }) => reading)
    .map((item) => `- ${places.link(code(item.name), item)}: ${plain(places.reading(item))}`);
  return [...new Set(lines)].join('\n');
}

function timing(form: Form, places: Provenance): string {
  return form.timing
    .map(
      (item) =>
        `${plain(places.source(item))} (${places.link(item.buses.join(', '), item)}), in ns:\n\n${table(
          ['Symbol', 'Measures', ...item.vdd.map((volts) => `From ${volts} V`)],
          item.limits.map(({ symbol, measure, ns }) => [
            places.link(plain(symbol), ['timing', item.name, 'limits', measure]),
            measure,
            ...ns.map((cell) => String(cell ?? '')),
          ]),
        )}`,
    )
    .join('\n\n');
}

/**
 * The chip's reference page. `addressOf` gives the relative path from the page to a spec file, with forward slashes.
 */
export function emitReference(form: Form, addressOf = ({ name }: SourceFile): string => `../../${name}`): OutputFile {
  const places = new Provenance(form, addressOf);
  const rank = ({ name }: Cited): number => form.instructionOrder.indexOf(name);
  const sections: Record<string, string> = {
    Pins: table(
      ['Pin', 'Kind', 'Use', 'Source'],
      [
        ...form.pins.map((pin) => [
          places.link(code(pin.width > 1 ? `${pin.name}0..${pin.width - 1}` : pin.name), pin) +
            (pin.alias ? `, or ${code(pin.alias)}` : ''),
          pin.kind,
          plain(pin.doc),
          plain(places.source(pin)),
        ]),
        [
          places.link(code(`SEG0..${form.seg.count - 1}`), form.seg),
          'driver',
          'The columns',
          plain(places.source(form.seg)),
        ],
        [
          places.link(code(comPinsOf(form)), form.com),
          'driver',
          `The rows${form.hasIconRow ? ', and the icon row' : ''}`,
          plain(places.source(form.com)),
        ],
      ],
    ),
    Buses: table(
      ['Bus', 'Straps', 'Roles'],
      form.buses.map(({ name, straps, roles }) => [
        places.link(name, ['buses', name]),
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
      form.instructions
        .toSorted((a, b) => rank(a) - rank(b))
        .map((row) => [
          places.link(row.name, row) + (row.whenText ? `, when ${code(row.whenText)}` : ''),
          row.bits.map(({ text }) => code(text)).join(' '),
          code(row.legalText ?? ''),
          code(effect(row.body)),
          plain(places.source(row)),
        ]),
    ),
    Registers: table(
      ['Register', 'Bits', 'After RESETB', 'After Reset', 'Holds'],
      form.registers.map(({ name, width, reset, softReset, doc, isDecoders }) => [
        places.link(code(name), isDecoders ? ['decoder'] : ['registers', name]),
        String(width || 'time'),
        reset ? constant(reset) : 'kept',
        softReset ? constant(reset) : 'kept',
        plain(doc),
      ]),
    ),
    Constants: table(
      ['Name', 'Value'],
      [
        ...form.params.map(({ name, value }) => [
          places.link(code(name), ['params', name]),
          value.op === 'number' ? value.text : constant(value),
        ]),
        ...form.tables.map(({ name, values }) => [
          places.link(code(name), ['tables', name]),
          values.map(constant).join(', '),
        ]),
      ],
    ),
    Voltages: table(
      ['Name', 'Value', 'Source'],
      form.wires
        .filter(({ kind }) => kind === 'analog')
        .map((wire) => [places.link(code(wire.name), wire), code(textOf(wire.value.at)), plain(places.source(wire))]),
    ),
    Settings: table(
      ['Setting', 'Default', 'Meaning'],
      form.settings.map(({ default: value, sameAs, unit, choices, doc, ...setting }) => [
        places.link(code(setting.name), setting),
        plain(sameAs ? `same as ${sameAs}` : value === undefined ? 'none' : `${value} ${unit ?? ''}`),
        plain(choices ? `${doc}: ${choices.join(' or ')}` : doc),
      ]),
    ),
    Timing: timing(form, places),
    Rules: table(
      ['Rule', 'Severity', 'When', 'Source'],
      form.rules.map(({ severity, moment, when, ...rule }) => [
        places.link(rule.name, rule),
        severity,
        when
          ? `${moment === 'end' ? 'At the end' : 'At any moment'}: ${code(textOf(when.at))}`
          : 'Reported as it happens',
        plain(places.source(rule)),
      ]),
    ),
    'How we read the datasheet': `Where it is silent or disagrees with itself, the model does as follows.\n\n${readings(form, places)}`,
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
    ...[...places.citations.citedParents].map(
      ([name, datasheet]) =>
        `What is marked ${name} is inherited from that chip, and refers to ${plain(datasheet ?? 'its datasheet')}.`,
    ),
    ...(places.citations.citesParts
      ? ["What is marked with a part's file is inherited from it, and refers to another chip's datasheet."]
      : []),
    `Generated by stnsim from ${code(form.files.at(-1)?.name ?? '')}. Nothing here was measured on silicon.`,
    'A name links to the line that defines it, and a + after it to a line that changes it.',
  ];
  return {
    path: 'README.md',
    text: `${[...head, ...Object.entries(sections).map(([title, text]) => `## ${title}\n\n${text}`)].join('\n\n')}\n`,
  };
}
