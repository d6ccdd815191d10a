import type { Netlist } from '../../lower/netlist.js';
import type { OutputFile } from '../writer.js';
import { propertyKey, startFile, unionType } from './syntax.js';

const namesOf = (items: readonly { readonly name: string }[]): string[] => items.map(({ name }) => name);

/** DB, and DB0 to DB7. */
const withBits = (name: string, width: number): string[] => [
  name,
  ...Array.from({ length: width > 1 ? width : 0 }, (_, bit) => name + bit),
];

function pinNames({ pins, buses, cascade, module }: Netlist): { pin: string[]; pinAlias: string[] } {
  const inputs = pins.filter(({ kind }) => kind === 'input');
  const select = inputs.find(({ role }) => role === 'select');
  return {
    pin: [
      ...inputs.flatMap(({ name, width }) => withBits(name, width)),
      ...buses.flatMap(({ roles }) => Object.keys(roles)),
      ...(module?.selects ?? []),
      ...(cascade && select ? [`slave.${select.name}`] : []),
    ],
    pinAlias: [
      ...inputs.flatMap(({ alias, width }) => (alias ? withBits(alias, width) : [])),
      ...buses.flatMap(({ roleAliases }) => roleAliases),
    ],
  };
}

/** The spec's names as types, by which editors complete the library's arguments and tsc checks them. */
export function emitNames(netlist: Netlist): OutputFile {
  const kinds = {
    register: namesOf(netlist.registers),
    signal: namesOf(netlist.wires),
    ...pinNames(netlist),
    bus: namesOf(netlist.buses),
    setting: namesOf(netlist.settings),
    rule: netlist.rules.map(({ name }) => name.split('/')[0]),
  };
  const out = startFile(netlist, "the names that the library's calls take.");
  out.gap();
  out.block('export interface Names {', () => {
    out.comment('The fields of each instruction.');
    out.block(
      'instructions: {',
      () => {
        for (const { name, fields } of netlist.instructions)
          out.line(`${propertyKey(name)}: ${unionType(namesOf(fields))};`);
      },
      '};',
    );
    for (const [kind, names] of Object.entries(kinds)) out.line(`${kind}: ${unionType(names)};`);
  });
  return { path: 'names.ts', text: out.toString() };
}
