// How long a person waits in an editor, from a change of the text to its diagnostics.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import { SPEC_FOLDER } from '../files/package.js';
import { type Benchmark, duration, median, STNSIM } from './measure.js';

const GOAL_SECONDS = 0.3;
const EDITS = 20;
/** The pauses before edits, in turn. After the longest, the server is busy with the part's other chips. */
const PAUSES_MS = [100, 150, 400];

/** The part is one that most chips share. Every second edit is a mistake, and the next puts it right. */
export const editToDiagnostics: Benchmark = async (folder) => {
  const path = join(SPEC_FOLDER, 'parts', 'ram-access.yaml');
  const [uri, text] = [pathToFileURL(path).href, readFileSync(path, 'utf8')];
  const server = spawn(process.execPath, [STNSIM, 'lsp', '--stdio'], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const editor = createMessageConnection(server.stdout, server.stdin);
  const diagnosticsOf = (version: number): Promise<string> =>
    new Promise((resolve, reject) => {
      editor.onClose(() => reject(new Error('the server ended')));
      editor.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
        if (params.version === version) resolve(params.diagnostics.map(({ message }) => message).join());
      });
    });
  try {
    editor.listen();
    await editor.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    editor.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'yaml', version: 0, text } });
    await diagnosticsOf(0);
    const times: number[] = [];
    for (let version = 1; version <= EDITS; version++) {
      await sleep(PAUSES_MS[version % PAUSES_MS.length]);
      const isMistake = version % 2 === 1;
      const edited = text.replace('do: page <= p', `do: page <= p ^ ${isMistake ? 'nosuch' : version >> 1}`);
      const start = performance.now();
      editor.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text: edited }],
      });
      const messages = await diagnosticsOf(version);
      times.push((performance.now() - start) / 1000);
      if (isMistake ? !messages.includes("unknown name 'nosuch'") : messages !== '')
        throw new Error(`edit ${version} got the wrong diagnostics: ${messages || 'none'}`);
    }
    const slowest = Math.max(...times);
    return {
      work: 'Edit of a shared part to its diagnostics',
      ours: `${duration(median(times))}, slowest ${duration(slowest)}`,
      peer: 'None',
      ratio: '',
      goal: { text: `${duration(GOAL_SECONDS)} at most`, isMet: slowest <= GOAL_SECONDS },
    };
  } finally {
    editor.dispose();
    server.kill();
  }
};
