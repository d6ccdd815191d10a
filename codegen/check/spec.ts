import { Dataflow } from '../dataflow.js';
import { SCAN_SIGNALS } from '../declarations.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Problems } from '../diagnostics/problems.js';
import type { SourceFile } from '../diagnostics/source.js';
import type { Form } from '../form.js';
import { REAL } from '../language/types.js';
import { loadSpec, type SpecFiles } from '../load/extends.js';
import type { Layer } from '../load/merge.js';
import { mergeLayers } from '../load/merge.js';
import { checkBehaviour } from './behaviour.js';
import { checkCascade, checkModule } from './boards.js';
import { declareParams, declareSettings, declareTables } from './constants.js';
import { checkEffects } from './effects.js';
import { checkExamples } from './examples.js';
import { checkBusDrives } from './framing.js';
import { checkInstructionOrder } from './instruction-order.js';
import { checkInvariant } from './invariants.js';
import { Item } from './item.js';
import { optionalParts, withFittingParts } from './optional-parts.js';
import { checkOutput, hasIconRow } from './outputs.js';
import type { Protocols } from './pins.js';
import { declareBuses, declarePins } from './pins.js';
import { checkRule } from './rules.js';
import { named, Scope } from './scope.js';
import { checkBusy, checkDataOut, checkOscillator, checkRam, declareRegisters, declareWires } from './state.js';
import { checkStimulus } from './stimulus.js';
import { checkTimingTable } from './timing.js';
import { checkClockLoops } from './whole/clock-loops.js';
import { checkDecoderLoops } from './whole/decoder-loops.js';
import { checkDoubleTransfers } from './whole/double-transfers.js';
import { checkShortcuts } from './whole/shortcuts.js';

/** What the simulator reads from every chip. */
const REQUIRED_SIGNALS = [...SCAN_SIGNALS, 'power_save', 'VOUT', 'V0', 'V1', 'V2', 'V3', 'V4'];

function namesIn(spec: Item, ...sections: string[]): string[] {
  return sections.flatMap((section) => spec.items(section).map(({ name }) => name));
}

function checkContrast(spec: Item, instructions: Form['instructions']): Form['contrast'] {
  const item = spec.child('contrast');
  const knobs = instructions.filter(({ fields }) => fields.length === 1).map(({ name }) => name);
  const signal = (parent: Item, key: string): string =>
    parent.oneOf(parent.need(key).scalar, namesIn(spec, 'wires', 'analog'), 'wire');
  if (!item || instructions.length < spec.items('instructions').length) return undefined;
  return {
    knobs: item.list('knobs').map((knob) => item.oneOf(knob, knobs, 'instruction with one field')),
    asked: signal(item, 'asked'),
    safe: signal(item, 'safe'),
  };
}

function checkRequiredNames(spec: Item): void {
  const signals = namesIn(spec, 'registers', 'wires', 'analog', 'pins');
  const missing = [
    ...REQUIRED_SIGNALS.filter((name) => !signals.includes(name)),
    ...(namesIn(spec, 'settings').includes('vdd') ? [] : ['the setting vdd']),
    ...(spec.items('buses').length > 0 ? [] : ['a bus']),
  ];
  if (missing.length > 0)
    spec.problems.add(
      spec.at,
      `the simulator needs ${missing.join(', ')}`,
      'Define them, or extend a chip that has them.',
    );
}

function checkSections(spec: Item, layers: readonly Layer[], protocols: Protocols): Partial<Form> {
  const { problems } = spec;
  const scope = new Scope(problems);
  const all = <T>(definitions: Iterable<() => T>): T[] => problems.each(definitions, (define) => define());
  const busNames = namesIn(spec, 'buses');
  scope.declare('now', spec.at, named('now', 'now', REAL));
  scope.declare('bus', spec.at, named('bus', 'setting', { kind: 'word', choices: busNames }));

  const params = declareParams(spec, scope);
  const tables = declareTables(spec, scope);
  const settings = declareSettings(spec, scope);
  const pins = declarePins(spec, scope);
  const buses = declareBuses(spec, pins, protocols, scope);
  const registers = declareRegisters(spec, scope);
  const wires = declareWires(spec, scope);
  const behaviour = checkBehaviour(spec, scope, registers);
  const settingNames = settings.map(({ name }) => name);
  const advisory = optionalParts(layers).map(({ file }) => file);
  const ram = problems.attempt(() => checkRam(spec, scope));
  const com = problems.attempt(() => checkOutput(spec, 'COM', scope));
  checkRequiredNames(spec);

  return {
    name: spec.text('chip'),
    aliases: spec.list('aliases').map(({ text }) => text),
    similarParts: spec.list('similar-parts').map(({ text }) => text),
    title: spec.text('title') ?? '',
    datasheet: spec.text('datasheet'),
    files: layers.map(({ file }) => file),
    params: all(params),
    tables: all(tables),
    settings,
    pins,
    buses,
    registers: all(registers.values()),
    wires: all(wires),
    ...behaviour,
    instructionOrder: problems.attempt(() => checkInstructionOrder(spec)),
    layers,
    ram,
    oscillator: problems.attempt(() => checkOscillator(spec, scope)),
    busyUntil: problems.attempt(() => checkBusy(spec)),
    dataOut: problems.attempt(() => checkDataOut(spec, scope)),
    busDrives: checkBusDrives(spec, buses, scope),
    seg: problems.attempt(() => checkOutput(spec, 'SEG', scope)),
    com,
    hasIconRow: ram && com && hasIconRow(spec, com, ram.pages),
    timing: problems.each(spec.items('timing'), (item) => checkTimingTable(item, busNames, scope)),
    rules: problems.each(spec.items('rules'), (item) => checkRule(item, settingNames, scope)),
    contrast: problems.attempt(() => checkContrast(spec, behaviour.instructions)),
    cascade: problems.attempt(() => checkCascade(spec, settingNames)),
    module: problems.attempt(() => checkModule(spec, pins)),
    invariants: problems.each(spec.items('invariants'), (item) =>
      checkInvariant(item, namesIn(spec, 'instructions'), advisory, scope),
    ),
    effects: problems.attempt(() => checkEffects(spec, advisory, scope)),
    stimulus: problems.attempt(() => checkStimulus(spec, scope)),
    examples: checkExamples(spec, layers, busNames),
    notModelled: spec.items('not-modelled').map(({ scalar }) => scalar.text),
  };
}

function checkLayers(layers: readonly Layer[], warnings: readonly Diagnostic[], protocols: Protocols): Form {
  const problems = new Problems();
  const tree = mergeLayers(layers);
  const top = tree.entries.get('chip')?.key.at ?? { file: layers[layers.length - 1].file, start: 0, end: 1 };
  if (!tree.entries.has('chip')) {
    problems.add(
      top,
      "this file has no 'chip'",
      "Name the chip with 'chip: my-chip'. A part is compiled through a chip that extends it.",
    );
    problems.throwIfAny();
  }
  const sections = problems.attempt(() => checkSections(new Item('the spec', top, tree, problems), layers, protocols));
  if (!sections?.ram || !sections.oscillator || !sections.dataOut || !sections.seg || !sections.com)
    problems.throwIfAny();
  const form = { ...sections, warnings } as Form;
  const loops = new Problems();
  checkDecoderLoops(form, loops);
  loops.throwIfAny();
  const flow = new Dataflow(form);
  for (const check of [checkDoubleTransfers, checkClockLoops, checkShortcuts]) check(form, flow, problems);
  problems.throwIfAny();
  return form;
}

/** Loads, validates, resolves and checks a spec. Throws a SpecError that lists every problem. */
export function checkSpec(entry: SourceFile, files: SpecFiles, protocols: Protocols): Form {
  return withFittingParts(loadSpec(entry, files), (layers, warnings) => checkLayers(layers, warnings, protocols));
}
