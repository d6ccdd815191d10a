import { bitsFor } from '../../check/types.js';
import type { Dataflow } from '../../dataflow.js';
import type { Form, Rule } from '../../form.js';
import type { OutputFile } from '../writer.js';
import { dataLiteral, startFile } from './syntax.js';

function describeRule({ name: fullName, severity, moment, source, message, fix, assumes }: Rule): object {
  const [name, ruleCase] = fullName.split('/');
  return {
    name,
    case: ruleCase,
    severity,
    at: moment,
    source,
    message,
    fix,
    assumes: assumes.map((entry) => entry.name),
  };
}

/** All that the simulator needs to know of the chip beside its behaviour, as plain data. */
export function emitDescription(form: Form, flow: Dataflow): OutputFile {
  const segData = form.seg.data.value.type;
  const description = {
    name: form.name,
    aliases: form.aliases,
    title: form.title,
    segCount: form.seg.count,
    comCount: form.com.count,
    segDataValues: segData.kind === 'whole' ? segData.max + 1 : 1,
    ramPages: form.ram.pages,
    ramColumns: form.ram.columns,
    inputs: form.pins
      .filter(({ kind }) => kind === 'input')
      .map(({ name, bit, width, idle, role, active, clock }) => ({ name, bit, width, idle, role, active, clock })),
    buses: form.buses.map(({ name, protocol, roles, dataRun }) => ({ name, protocol, roles, dataRun })),
    settings: form.settings.map(({ at: _at, source: _source, reading: _reading, ...setting }) => setting),
    registers: form.registers.map(({ name, width }) => ({ name, width, group: flow.groupOf(name) })),
    signals: form.wires.map(({ name, kind, value }) => ({
      name,
      kind,
      width: kind !== 'analog' && value.type.kind === 'whole' && value.type.min >= 0 ? bitsFor(value.type.max) : 0,
    })),
    timing: form.timing.map(({ source, buses, vdd, limits }) => ({ source, buses, vdd, limits })),
    rules: form.rules.map(describeRule),
    contrast: form.contrast,
    cascade: form.cascade,
  };
  const out = startFile(form, 'pins, settings, registers, timing tables and rules.');
  out.gap();
  out.line(
    "import type { ChipDescription } from 'stnsim/contract';",
    '',
    `export const description: ChipDescription = ${dataLiteral(description)};`,
  );
  return { path: 'description.ts', text: out.toString() };
}
