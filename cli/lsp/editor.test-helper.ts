import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import { COMMAND } from '../stnsim.test-helper.js';

/** Plays an editor against the real command. It frames messages itself, so stray output fails the tests. */
export class Editor {
  received = [];
  texts = new Map();
  versions = new Map();
  count = 0;

  constructor() {
    this.server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.exited = new Promise((resolve) => this.server.on('exit', resolve));
    let bytes = Buffer.alloc(0);
    this.server.stdout.on('data', (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      while (bytes.includes('\r\n\r\n')) {
        const [head, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(bytes.toString('latin1', 0, 40));
        const end = head.length + Number(length);
        if (bytes.length < end) return;
        this.received.push(JSON.parse(bytes.toString('utf8', head.length, end)));
        bytes = bytes.subarray(end);
      }
    });
  }

  write(body) {
    this.server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  notify(method, params, id) {
    this.write(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
  }

  next(isWanted) {
    return vi.waitUntil(() => this.received.findLast(isWanted), { timeout: 60_000, interval: 5 });
  }

  async request(method, params) {
    const id = ++this.count;
    this.notify(method, params, id);
    const { result, error } = await this.next((message) => message.id === id);
    return error ?? result;
  }

  /** Opens or changes a buffer. A ‸ in the text marks the cursor, whose place is returned. */
  type(uri, marked) {
    const [text, version] = [marked.replace('‸', ''), ++this.count];
    if (this.texts.has(uri))
      this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
    else this.notify('textDocument/didOpen', { textDocument: { uri, version, languageId: 'yaml', text } });
    this.texts.set(uri, text);
    this.versions.set(uri, version);
    const lines = marked.split('‸')[0].split(/\r?\n/);
    return { textDocument: { uri }, position: { line: lines.length - 1, character: lines.at(-1).length } };
  }

  closeAll() {
    for (const uri of this.texts.keys()) this.notify('textDocument/didClose', { textDocument: { uri } });
    this.texts.clear();
  }

  ask(question, uri, marked, more = {}) {
    return this.request(`textDocument/${question}`, { ...this.type(uri, marked), ...more });
  }

  /** Waits for diagnostics of the buffer's latest text that `isWanted` accepts. */
  async diagnostics(uri, isWanted = () => true) {
    const { params } = await this.next(
      ({ params }) => params?.uri === uri && params.version === this.versions.get(uri) && isWanted(params.diagnostics),
    );
    return params.diagnostics;
  }

  /** A location as its file's name and its line, with the range in «». */
  show({ uri, range: { start, end } }) {
    const line = (this.texts.get(uri) ?? readFileSync(fileURLToPath(uri), 'utf8')).split(/\r?\n/)[start.line];
    const [before, inside] = [line.slice(0, start.character), line.slice(start.character, end.character)];
    return `${basename(uri)}: ${before.trimStart()}«${inside}»${line.slice(end.character)}`;
  }
}
