import { type Document, parseDocument } from 'yaml';
import type { Problems } from '../diagnostics/problems.js';
import type { SourceFile } from '../diagnostics/source.js';

const MOST_FAULTS = 10;
const USUAL_HINT = "Check the indentation, and quote any value that holds ': ', a comma or a bracket.";
const HINTS: Readonly<Record<string, string>> = {
  TAG_RESOLVE_FAILED: "YAML reads a leading ! as a tag. Write 'not' instead.",
  TAB_AS_INDENT: 'Indent with spaces.',
};

/** Parses a file as YAML. If it is not valid, this throws with the causes, and leaves out what only follows from them. */
export function parseYaml(file: SourceFile, problems: Problems): Document.Parsed {
  // The library finds repeated keys by comparing every pair, which is slow, so parseTree finds them instead.
  const document = parseDocument(file.text, { prettyErrors: false, uniqueKeys: false });
  const faults = [...document.errors, ...document.warnings];
  if (faults.length === 0) return document;
  const fence = /^```.*/m.exec(file.text);
  if (fence) {
    const at = { file, start: fence.index, end: fence.index + fence[0].length };
    problems.add(at, 'this is a Markdown fence, and not YAML', 'Remove the lines that start with ```.');
  } else {
    const tabs = faults.filter(({ code }) => code === 'TAB_AS_INDENT');
    for (const { pos, message, code } of (tabs.length > 0 ? tabs : faults).slice(0, MOST_FAULTS))
      problems.add({ file, start: pos[0], end: pos[1] }, message, HINTS[code] ?? USUAL_HINT);
  }
  problems.throwIfAny();
  return document;
}
