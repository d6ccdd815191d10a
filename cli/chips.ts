import { Command } from 'commander';
import { loadCatalogue, loadChip } from '../files/chips.js';
import { GLASS_SETTINGS } from '../sim/board/settings.js';
import type { Chip, Setting } from '../sim/contract.js';
import { fitted } from './layout.js';
import { columns, print, printJson, styled } from './terminal.js';

function summarise({ description: { name, aliases, title, segCount, comCount, buses } }: Chip) {
  return { name, aliases, title, segCount, comCount, buses: buses.map((bus) => bus.name) };
}

function detail({ description, instructions }: Chip) {
  return {
    instructions: instructions.map(({ name, title, bits, mode, legal }) => ({
      name,
      title,
      bits,
      when: mode?.text,
      legal,
    })),
    settings: [...description.settings, ...GLASS_SETTINGS],
    rules: description.rules.map(({ name, case: ruleCase, severity, source }) => ({
      name,
      case: ruleCase,
      severity,
      source,
    })),
  };
}

function defaultOf({ default: value, sameAs, unit }: Setting): string {
  return sameAs ? `as ${sameAs}` : value === undefined ? '-' : `${value} ${unit ?? ''}`;
}

function showChip(chip: Chip): void {
  const { name, title, buses } = summarise(chip);
  const { instructions, settings, rules } = detail(chip);
  const section = (heading: string, rows: string[][]): string[] => [
    '',
    styled('bold', heading),
    ...columns(rows, '  '),
  ];
  print(
    ...fitted([
      styled('bold', `${name.toUpperCase()}: ${title}`),
      `Buses: ${buses.join(', ')}`,
      ...section(
        'Instructions',
        instructions.map((row) => [
          row.bits.join(', '),
          row.name,
          [row.title, row.when && `when ${row.when}`, row.legal && `only with ${row.legal}`].filter(Boolean).join(', '),
        ]),
      ),
      ...section(
        'Settings',
        settings.map((row) => [
          row.name,
          defaultOf(row),
          row.choices ? `${row.doc}: ${row.choices.join(' or ')}` : row.doc,
        ]),
      ),
      ...section(
        'Rules',
        rules.map((row) => [row.case ? `${row.name} (${row.case})` : row.name, row.severity, row.source]),
      ),
    ]),
  );
}

async function chips(wanted: string | undefined, flags: { json?: boolean }): Promise<void> {
  if (wanted !== undefined) {
    const chip = await loadChip(wanted);
    return flags.json ? printJson({ format: 1, ...summarise(chip), ...detail(chip) }) : showChip(chip);
  }
  const all = await Promise.all((await loadCatalogue()).map(async ({ name }) => summarise(await loadChip(name))));
  if (flags.json) printJson({ format: 1, chips: all });
  else {
    const rows = all.flatMap(({ name, aliases, title, buses }) => [
      [name, title],
      ['', `Buses: ${buses.join(', ')}.${aliases.length > 0 ? ` Also called ${aliases.join(', ')}.` : ''}`],
    ]);
    print(...fitted(columns(rows)));
  }
}

export function chipsCommand(): Command {
  return new Command('chips')
    .description('list the chips, or show one: instructions, settings and rules')
    .argument('[chip]', 'a built-in chip or a spec file')
    .option('--json', 'print JSON')
    .action(chips);
}
