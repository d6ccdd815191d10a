// Answers an editor's questions about the name at the cursor.
import { type CompletionItem, CompletionItemKind, type Hover, type Location, MarkupKind } from 'vscode-languageserver';
import type { SourceFile, Span } from '../../codegen/diagnostics/source.js';
import { textsAt } from '../../codegen/load/paths.js';
import { Describer } from '../../codegen/names/descriptions.js';
import { outlineOf } from '../../codegen/names/outline.js';
import { touches } from '../../codegen/names/slots.js';
import { type NameAtCursor, outlineLayers, SpecIndex } from '../../codegen/names/spec-index.js';
import { type Suggestion, suggestionsAt } from '../../codegen/names/suggestions.js';
import { PROTOCOLS } from '../../sim/buses/index.js';
import { type ChipFinder, looksLikeSpec } from './chips.js';
import type { EditorFiles } from './editor-files.js';

const KINDS: ReadonlyMap<string | undefined, CompletionItemKind> = new Map([
  ['params', CompletionItemKind.Constant],
  ['tables', CompletionItemKind.Constant],
  ['pins', CompletionItemKind.Interface],
  ['registers', CompletionItemKind.Field],
  ['actions', CompletionItemKind.Function],
  ['instructions', CompletionItemKind.Method],
  ['rules', CompletionItemKind.Event],
]);

function kindOf({ path, usage }: Suggestion): CompletionItemKind {
  if (usage) return usage.includes('(') ? CompletionItemKind.Function : CompletionItemKind.Variable;
  return path ? (KINDS.get(path.at(-2)) ?? CompletionItemKind.Variable) : CompletionItemKind.Keyword;
}

/** Escapes only what could make a link, a picture or HTML, since some editors show the backslashes. */
const asMarkdown = (text: string): string => text.replace(/[\\`*<[]/g, '\\$&');

export class Navigator {
  constructor(
    private readonly files: EditorFiles,
    private readonly finder: ChipFinder,
  ) {}

  /** One for each chip that uses the file, or one of the file alone. */
  private *indexesOf(file: SourceFile): Generator<SpecIndex> {
    let isUsed = false;
    for (const chip of this.finder.chipsOf(file)) {
      isUsed = true;
      yield new SpecIndex(outlineLayers(chip, this.files));
    }
    if (!isUsed && looksLikeSpec(file)) yield new SpecIndex(outlineLayers(file, this.files));
  }

  private subjectAt(file: SourceFile, offset: number): [SpecIndex, NameAtCursor] | undefined {
    const [index] = this.indexesOf(file);
    const subject = index?.subjectAt(file, offset);
    return subject && [index, subject];
  }

  private locationsOf(spans: readonly Span[]): Location[] {
    const distinct = new Map(spans.map((span) => [`${span.start} ${span.file.path}`, span]));
    return [...distinct.values()].map((span) => this.files.locationOf(span));
  }

  definition(file: SourceFile, offset: number): Location[] {
    const reference = textsAt(outlineOf(file), ['extends']).find(({ at }) => touches(at, offset));
    const parent = reference && this.files.resolve(reference.text, file);
    if (parent) return this.locationsOf([{ file: parent, start: 0, end: 0 }]);
    const [index, subject] = this.subjectAt(file, offset) ?? [];
    return this.locationsOf(index && subject ? index.definitionsOf(subject) : []);
  }

  /** From a part, it looks in every chip that uses the part. */
  references(file: SourceFile, offset: number, withDeclarations: boolean): Location[] {
    const spans = [...this.indexesOf(file)].flatMap((index) => {
      const path = index.subjectAt(file, offset)?.path;
      return path ? [...(withDeclarations ? index.keysAt(path) : []), ...index.usesOf(path)] : [];
    });
    return this.locationsOf(spans);
  }

  hover(file: SourceFile, offset: number): Hover | null {
    const [index, subject] = this.subjectAt(file, offset) ?? [];
    const description = index && subject && new Describer(index, PROTOCOLS).describe(subject);
    if (!description) return null;
    const summary = `\`\`\`text\n${description.summary.replace(/\s+/g, ' ').replaceAll('`', "'")}\n\`\`\``;
    return {
      range: this.files.locationOf(subject.at).range,
      contents: { kind: MarkupKind.Markdown, value: [summary, ...description.paragraphs.map(asMarkdown)].join('\n\n') },
    };
  }

  completion(file: SourceFile, offset: number): CompletionItem[] {
    const [index] = this.indexesOf(file);
    const offer = index && suggestionsAt(file, offset, index, this.files);
    if (!offer) return [];
    const describer = new Describer(index, PROTOCOLS);
    const { range } = this.files.locationOf(offer.replaced);
    return offer.suggestions.map((suggestion) => {
      const { name, path, usage, help } = suggestion;
      return {
        label: name,
        kind: kindOf(suggestion),
        detail: path ? describer.summaryOf(name, path) : usage,
        documentation: path ? describer.docOf(path) : help,
        textEdit: { range, newText: name },
      };
    });
  }
}
