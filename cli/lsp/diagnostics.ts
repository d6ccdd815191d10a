import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic } from 'vscode-languageserver';
import { type Diagnostic, identityOf } from '../../codegen/diagnostics/diagnostic.js';
import { SpecError } from '../../codegen/diagnostics/problems.js';
import { origin, type SourceFile, type Span } from '../../codegen/diagnostics/source.js';
import { loadSpec } from '../../codegen/load/extends.js';
import { textAt } from '../../codegen/load/paths.js';
import { outlineOf } from '../../codegen/names/outline.js';
import { checkFiles } from '../../files/specs.js';
import { type ChipFinder, looksLikeSpec } from './chips.js';
import type { EditorFiles } from './editor-files.js';
import { readAhead } from './read-ahead.js';

const MAX_DIAGNOSTICS = 200;
const NO_CHIP =
  "this file has no 'chip', and no chip that extends it was found, so only its YAML and its keys are checked\n" +
  'Open a chip that extends it, or name the chip.';

/** Where to put what is about the whole file. */
function headOf(file: SourceFile): Span {
  const { entries } = outlineOf(file);
  return (entries.get('extends') ?? entries.get('format'))?.key.at ?? { file, start: 0, end: 0 };
}

/** An editor cannot underline an empty range, such as the end of an unfinished expression. */
function visible(at: Span): Span {
  return at.start === at.end && /[ -~]/.test(at.file.text.charAt(at.start - 1)) ? { ...at, start: at.start - 1 } : at;
}

function attempt(file: SourceFile, check: () => readonly Diagnostic[]): readonly Diagnostic[] {
  try {
    return check();
  } catch (error) {
    if (error instanceof SpecError) return error.diagnostics;
    const message = `internal error: ${error instanceof Error ? error.message : error}`;
    return [{ severity: 'error', at: { file, start: 0, end: 0 }, message, related: [] }];
  }
}

/** A fault in another file is shown in this one, at the line that it relates to or else at `extends`. */
function shownIn(file: SourceFile, diagnostic: Diagnostic, source: string, files: EditorFiles): EditorDiagnostic {
  const { at, message, fix, related, severity } = diagnostic;
  const isHere = at.file === file;
  const place = isHere ? at : (related.find((other) => other.at.file === file)?.at ?? headOf(file));
  const others = isHere ? related : [{ at, message }, ...related];
  return {
    range: files.locationOf(visible(place)).range,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source,
    message: (isHere ? '' : `${origin(at)}: `) + message + (fix ? `\n${fix}` : ''),
    relatedInformation: others.map((other) => ({ location: files.locationOf(other.at), message: other.message })),
  };
}

/** Yields a file's diagnostics so far after each chip that uses it, so that the first answer does not wait for all. */
export function* diagnose(file: SourceFile, files: EditorFiles, finder: ChipFinder): Generator<EditorDiagnostic[]> {
  const found = new Map<string, EditorDiagnostic>();
  const withAlso = (diagnostics: readonly Diagnostic[], source: string): EditorDiagnostic[] => {
    for (const diagnostic of diagnostics) {
      const key = identityOf(diagnostic);
      if (!found.has(key) && found.size < MAX_DIAGNOSTICS) found.set(key, shownIn(file, diagnostic, source, files));
    }
    return [...found.values()];
  };
  let isUsed = false;
  for (const chip of finder.candidatesFor(file)) {
    if (isUsed) for (const _ of readAhead(chip, files)) yield [...found.values()];
    if (!finder.uses(chip, file)) continue;
    isUsed = true;
    const all = attempt(file, () => checkFiles(chip, files).warnings);
    if (all.some(({ severity }) => severity === 'error')) finder.failing.add(chip.path);
    else finder.failing.delete(chip.path);
    // A part is told of errors anywhere, since it may be their cause, but only of its own warnings.
    const wanted = all.filter(({ at, severity }) => chip === file || at.file === file || severity === 'error');
    const inOrder = wanted.toSorted((a, b) => Number(b.at.file === file) - Number(a.at.file === file));
    yield withAlso(
      inOrder,
      chip === file ? 'stnsim' : `stnsim, in ${textAt(outlineOf(chip), ['chip'])?.text ?? chip.name}`,
    );
  }
  if (isUsed) return;
  if (!looksLikeSpec(file)) return yield [];
  const faults = attempt(file, () => {
    loadSpec(file, files);
    return [];
  });
  const { range } = files.locationOf(headOf(file));
  yield [
    ...withAlso(faults, 'stnsim'),
    { range, severity: DiagnosticSeverity.Information, source: 'stnsim', message: NO_CHIP },
  ];
}
