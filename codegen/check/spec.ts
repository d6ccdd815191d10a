import { Dataflow } from '../dataflow.js';
import { type Diagnostic, tidied } from '../diagnostics/diagnostic.js';
import { Problems, SpecError } from '../diagnostics/problems.js';
import type { SourceFile } from '../diagnostics/source.js';
import type { Form } from '../form.js';
import { loadSpec, type SpecFiles } from '../load/extends.js';
import { type Layer, mergeLayers } from '../load/merge.js';
import { ledByOverrides } from './advice/blame.js';
import { type WordsBeside, warnOfIdleLines } from './advice/idle-lines.js';
import { checkBehaviour } from './behaviour.js';
import { checkCascade, checkModule } from './boards.js';
import { declareParams, declareSettings, declareTables } from './constants.js';
import { checkContrast } from './contrast.js';
import { checkEffects } from './effects.js';
import { checkExamples } from './examples.js';
import { checkBusDrives } from './framing.js';
import { checkInstructionOrder } from './instruction-order.js';
import { checkInvariant } from './invariants.js';
import { Item } from './item.js';
import { optionalParts, withFittingParts } from './optional-parts.js';
import { checkOutput, hasIconRow } from './outputs.js';
import { declareBuses, declarePins, type Protocols } from './pins.js';
import { explainRemovals } from './removals.js';
import { checkRequiredNames } from './required.js';
import { checkRule } from './rules.js';
import { outermostScope } from './scope.js';
import { checkBusy, checkRam, declareRegisters } from './state.js';
import { checkStimulus, type FaultInLine } from './stimulus.js';
import { checkTimingTable } from './timing.js';
import { checkClockLoops } from './whole/clock-loops.js';
import { checkDecoderLoops } from './whole/decoder-loops.js';
import { checkDivisions } from './whole/divisions.js';
import { checkDoubleTransfers } from './whole/double-transfers.js';
import { checkShortcuts } from './whole/shortcuts.js';
import { checkSectionSizes, checkSizes } from './whole/sizes.js';
import { checkDataOut, checkOscillator, declareWires } from './wires.js';

/** What the compiler needs from the simulator and the disk, which it cannot reach itself. */
interface OutsideFacts {
  readonly protocols: Protocols;
  readonly faultInLine: FaultInLine;
  readonly wordsBeside: WordsBeside;
}

function checkSections(spec: Item, layers: readonly Layer[], { protocols, faultInLine }: OutsideFacts): Partial<Form> {
  const { problems } = spec;
  const scope = outermostScope(spec);
  const all = <T>(definitions: Iterable<() => T>): T[] => problems.each(definitions, (define) => define());
  const busNames = spec.names('buses');
  explainRemovals(spec, scope);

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
    invariants: problems.each(spec.items('invariants'), (item) => checkInvariant(item, spec, advisory, scope)),
    effects: problems.attempt(() => checkEffects(spec, advisory, scope)),
    stimulus: problems.attempt(() =>
      checkStimulus(spec, { pins, buses, instructions: behaviour.instructions }, faultInLine, scope),
    ),
    examples: checkExamples(spec, layers, busNames),
    notModelled: spec.items('not-modelled').map(({ scalar }) => scalar.text),
  };
}

function checkLayers(layers: readonly Layer[], warnings: readonly Diagnostic[], outside: OutsideFacts): Form {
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
  const spec = new Item('the spec', top, tree, problems);
  checkSectionSizes(spec);
  problems.throwIfAny();
  const sections = problems.attempt(() => checkSections(spec, layers, outside));
  if (!sections?.ram || !sections.oscillator || !sections.dataOut || !sections.seg || !sections.com)
    problems.throwIfAny();
  const form = sections as Form;
  // These come first, because the other checks of the whole form might never finish on a spec that fails them.
  const [loops, sizes] = [new Problems(), new Problems()];
  checkDecoderLoops(form, loops);
  loops.throwIfAny();
  const flow = new Dataflow(form);
  checkSizes(form, flow, sizes);
  sizes.throwIfAny();
  for (const check of [checkDoubleTransfers, checkClockLoops, checkShortcuts]) check(form, flow, problems);
  problems.throwIfAny();
  checkDivisions(form, problems);
  return { ...form, warnings: [...warnings, ...problems.warnings, ...sizes.warnings] };
}

/** Loads, validates, resolves and checks a spec. Throws a SpecError that lists every problem. */
export function checkSpec(entry: SourceFile, files: SpecFiles, outside: OutsideFacts): Form {
  const layers = loadSpec(entry, files);
  const check = (given: readonly Layer[]): Form | SpecError => {
    try {
      return withFittingParts(given, (fitting, warnings) => checkLayers(fitting, warnings, outside));
    } catch (error) {
      if (error instanceof SpecError) return error;
      throw error;
    }
  };
  const diagnosticsOf = (outcome: Form | SpecError): readonly Diagnostic[] =>
    outcome instanceof SpecError ? outcome.diagnostics : outcome.warnings;
  const outcome = check(layers);
  const found = ledByOverrides(diagnosticsOf(outcome), layers, (others) => diagnosticsOf(check(others)));
  if (outcome instanceof SpecError) throw new SpecError(found);
  const idle = new Problems();
  warnOfIdleLines(layers, outside.wordsBeside, idle);
  return { ...outcome, warnings: tidied([...found, ...idle.warnings]) };
}
