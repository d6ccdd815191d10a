import { setTimeout as sleep } from 'node:timers/promises';
import {
  createConnection,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SourceFile } from '../../codegen/diagnostics/source.js';
import manifest from '../../package.json' with { type: 'json' };
import { ChipFinder } from './chips.js';
import { diagnose } from './diagnostics.js';
import { EditorFiles } from './editor-files.js';
import { Navigator } from './navigation.js';
import { pathOfUri } from './uris.js';

/** The pause before each check. Edits and questions that are waiting get their turn in it. */
const PAUSE_MS = 10;
/** A part's further chips wait for a gap in the typing, since a check that has begun holds up the next edit. */
const GAP_MS = 250;

export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const files = new EditorFiles();
  const finder = new ChipFinder(files);
  const navigator = new Navigator(files, finder);
  const log = (error: unknown): void => connection.console.error(String(error instanceof Error ? error.stack : error));

  let latestRound = 0;
  /** Any file may extend the one that changed, so all are checked, that one first. A newer change ends the round. */
  async function checkAll(changed?: string): Promise<void> {
    const round = ++latestRound;
    const isOutdated = async (pause = PAUSE_MS): Promise<boolean> => (await sleep(pause, round)) !== latestRound;
    if (await isOutdated()) return;
    const inOrder = documents.all().sort((a, b) => Number(b.uri === changed) - Number(a.uri === changed));
    const checks = inOrder.flatMap(({ uri, version }) => {
      const file = files.at(uri);
      return file ? [{ uri, version, steps: diagnose(file, files, finder), sent: -1 }] : [];
    });
    const fileCount = checks.length;
    // The files take turns, a chip at a time. The list grows while it is walked.
    for (const [turn, check] of checks.entries()) {
      if (turn === fileCount && (await isOutdated(GAP_MS))) return;
      const { done, value: diagnostics } = check.steps.next();
      if (done) continue;
      const { uri, version, sent } = check;
      if (diagnostics.length > sent) await connection.sendDiagnostics({ uri, version, diagnostics });
      checks.push({ ...check, sent: diagnostics.length });
      if (await isOutdated()) return;
    }
  }

  const onDiskChange = (uri?: string): void => {
    files.refresh();
    finder.refresh();
    checkAll(uri).catch(log);
  };
  documents.onDidOpen(() => finder.refresh());
  documents.onDidChangeContent(({ document }) => {
    files.update(document.uri, document.getText());
    checkAll(document.uri).catch(log);
  });
  documents.onDidSave(({ document }) => onDiskChange(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    files.update(uri);
    finder.failing.clear();
    connection.sendDiagnostics({ uri, diagnostics: [] }).catch(log);
    onDiskChange();
  });
  connection.onDidChangeWatchedFiles(() => onDiskChange());

  /** A question that goes wrong gets no answer and a line in the log, since an error would pop up on every key. */
  function answer<Result>(
    { textDocument, position }: TextDocumentPositionParams,
    ask: (file: SourceFile, offset: number) => Result,
  ): Result | null {
    try {
      const file = files.at(textDocument.uri);
      return file ? ask(file, files.offsetAt(file, position)) : null;
    } catch (error) {
      log(error);
      return null;
    }
  }
  connection.onDefinition((params) => answer(params, (file, offset) => navigator.definition(file, offset)));
  connection.onHover((params) => answer(params, (file, offset) => navigator.hover(file, offset)));
  connection.onCompletion((params) => answer(params, (file, offset) => navigator.completion(file, offset)));
  connection.onReferences((params) =>
    answer(params, (file, offset) => navigator.references(file, offset, params.context?.includeDeclaration ?? true)),
  );

  connection.onInitialize(({ workspaceFolders, rootUri }) => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''];
    finder.roots = uris.flatMap((uri) => pathOfUri(uri) ?? []);
    files.home = finder.roots[0] ?? files.home;
    return {
      serverInfo: { name: 'stnsim', version: manifest.version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        definitionProvider: true,
        referencesProvider: true,
        hoverProvider: true,
        completionProvider: { triggerCharacters: ['$', "'"] },
      },
    };
  });
  documents.listen(connection);
  connection.listen();
}
