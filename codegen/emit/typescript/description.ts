import { type Rule, SCAN_SIGNALS } from '../../declarations.js';
import { origin } from '../../diagnostics/source.js';
import { bitsFor } from '../../language/types.js';
import { namesIn } from '../../language/walk.js';
import type { Netlist } from '../../lower/netlist.js';
import type { OutputFile } from '../writer.js';
import { dataLiteral, startFile } from './syntax.js';

function describeRule(rule: Rule): object {
  const { name: fullName, severity, assumedSeverity, moment, source, message, fix, phrases, assumes } = rule;
  const [name, ruleCase] = fullName.split('/');
  return {
    name,
    case: ruleCase,
    severity,
    assumedSeverity,
    at: moment,
    source,
    message,
    fix,
    phrases,
    assumes: assumes.map((entry) => entry.name),
  };
}

/** What lets the simulator say which equation gave a value that is not finite. */
function describeEquations({ wires, oscillator }: Netlist): object[] {
  const analog = wires.filter(({ kind }) => kind === 'analog');
  const names = new Set(analog.map(({ name }) => name));
  return [...analog, { name: 'the oscillator', value: oscillator.hz }].map(({ name, value }) => ({
    name,
    origin: origin(value.at),
    reads: [...namesIn([value], 'wire')].filter((read) => names.has(read)),
  }));
}

/** All that the simulator needs to know of the chip beside its behaviour, as plain data. */
export function emitDescription(netlist: Netlist): OutputFile {
  const segData = netlist.seg.data.value.type;
  const description = {
    name: netlist.name,
    aliases: netlist.aliases,
    title: netlist.title,
    segCount: netlist.seg.count,
    comCount: netlist.com.count,
    iconCom: netlist.hasIconRow ? netlist.com.count - 1 : -1,
    segDataValues: segData.kind === 'whole' ? segData.max + 1 : 1,
    framesPerMark: netlist.framesPerMark,
    ramPages: netlist.ram.pages,
    ramColumns: netlist.ram.columns,
    inputs: netlist.pins
      .filter(({ kind }) => kind === 'input')
      .map(({ name, alias, bit, width, idle, role, active, clock }) => ({
        name,
        alias,
        bit,
        width,
        idle,
        role,
        active,
        clock,
      })),
    buses: netlist.buses.map(
      ({ name, protocol, source, straps, roles, dataRun, isWriteOnly, hasLeadingBit, address, reads }) => ({
        name,
        protocol,
        source,
        straps,
        roles,
        dataRun,
        isWriteOnly,
        hasLeadingBit,
        address,
        reads,
      }),
    ),
    settings: netlist.settings.map(({ at: _at, source: _source, reading: _reading, ...setting }) => setting),
    registers: netlist.registers.map(({ name, width, group, isDecoders, isDivider, isKey }) => ({
      name,
      width,
      group,
      job: isDecoders ? 'decoder' : isDivider ? 'divider' : undefined,
      isKey,
    })),
    signals: netlist.wires.map(({ name, kind, value, report }) => ({
      name,
      report,
      kind: kind === 'wire' && SCAN_SIGNALS.includes(name) ? 'output' : kind,
      width: kind !== 'analog' && value.type.kind === 'whole' && value.type.min >= 0 ? bitsFor(value.type.max) : 0,
    })),
    equations: describeEquations(netlist),
    timing: netlist.timing.map(({ source, buses, vdd, limits }) => ({ source, buses, vdd, limits })),
    rules: netlist.rules.map(describeRule),
    busyUntil: netlist.busyUntil,
    contrast: netlist.contrast,
    cascade: netlist.cascade,
    module: netlist.module,
  };
  const out = startFile(netlist, 'pins, settings, registers, timing tables and rules.');
  out.gap();
  out.line(
    "import type { ChipDescription } from 'stnsim/contract';",
    '',
    `export const description: ChipDescription = ${dataLiteral(description)};`,
  );
  return { path: 'description.ts', text: out.toString() };
}
