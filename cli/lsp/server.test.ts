import { readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { variantOf } from '../../files/spec-text.test-helper.js';
import { workspace } from '../stnsim.test-helper.js';
import { Editor } from './editor.test-helper.js';

const uriOf = (path) => pathToFileURL(path).href;
const MINE = uriOf(resolve('out/never/saved/my.yaml'));
const mine = (changes) => variantOf('s6b0717', changes);
const firstLines = (diagnostics) => diagnostics.map(({ message }) => message.split('\n')[0]);
const hasAny = (diagnostics) => diagnostics.length > 0;
const editor = new Editor();

beforeAll(async () => {
  const { capabilities } = await editor.request('initialize', { processId: null, rootUri: null, capabilities: {} });
  expect(capabilities).toMatchObject({ hoverProvider: true, definitionProvider: true, referencesProvider: true });
  editor.notify('initialized', {});
});

afterEach(() => {
  editor.closeAll();
  expect(editor.received.splice(0).filter(({ method }) => method === 'window/logMessage')).toEqual([]);
});

afterAll(async () => {
  await editor.request('shutdown');
  editor.notify('exit');
  expect(await editor.exited).toBe(0);
});

describe('diagnostics', () => {
  test('follow unsaved text, through a change of a range', async () => {
    editor.type(MINE, mine('wires: { locked: colum > 99 }'));
    const [{ range, ...diagnostic }, ...others] = await editor.diagnostics(MINE);
    expect(diagnostic).toMatchObject({ severity: 1, message: "unknown name 'colum'\nDid you mean 'column'?" });
    expect([editor.show({ uri: MINE, range }), others]).toEqual(['my.yaml: wires: { locked: «colum» > 99 }', []]);
    editor.versions.set(MINE, ++editor.count);
    editor.notify('textDocument/didChange', {
      textDocument: { uri: MINE, version: editor.count },
      contentChanges: [{ range, text: 'column' }],
    });
    expect(await editor.diagnostics(MINE)).toEqual([]);
  });

  test('of an unfinished expression have something to underline', async () => {
    editor.type(MINE, mine('wires:\n  locked: column >'));
    const [{ range }] = await editor.diagnostics(MINE);
    expect(editor.show({ uri: MINE, range })).toBe('my.yaml: locked: column «>»');
  });

  test('count UTF-16 units, in text with CRLF, a byte-order mark and invisible characters', async () => {
    const text = `\ufeff${mine('wires: { locked: { reading: 😀µ\u200b,\u00a0is: colum > 99 } }')}`.replaceAll(
      '\n',
      '\r\n',
    );
    editor.type(MINE, text);
    const [{ range }] = await editor.diagnostics(MINE);
    expect(range).toEqual({ start: { line: 3, character: 38 }, end: { line: 3, character: 43 } });
    const hover = await editor.ask('hover', MINE, text.replace('colum', 'column‸'));
    expect(editor.show({ uri: MINE, range: hover.range })).toContain('is: «column» > 99');
  });

  test('reach a part through a chip that is not open, and then the chip through the unsaved part', async () => {
    const chip = variantOf('s6b0717, parts/my part.yaml', 'wires: { locked: column > LAST }');
    const { path } = workspace({ 'é#/my.yaml': chip, 'é#/parts/my part.yaml': 'format: 1\nparams: { LAST: 99 }\n' });
    const [chipUri, partUri] = [uriOf(path('é#/my.yaml')), uriOf(path('é#/parts/my part.yaml'))];
    editor.type(partUri, 'format: 1\nparams: { LAST: COLUMNS - nosuch }\n');
    expect(await editor.diagnostics(partUri)).toMatchObject([
      { source: 'stnsim, in mine', message: expect.stringContaining("unknown name 'nosuch'") },
    ]);
    editor.type(chipUri, chip);
    const [{ message, range, relatedInformation }] = await editor.diagnostics(chipUri);
    expect(message).toMatch(/^my part.yaml:2: unknown name 'nosuch'/);
    expect(editor.show({ uri: chipUri, range })).toContain('«extends»');
    expect(editor.show(relatedInformation[0].location)).toContain('«nosuch»');
    editor.type(partUri, 'format: 1\nparams: { LAST: 98 }\n');
    await editor.diagnostics(chipUri, (diagnostics) => diagnostics.length === 0);
  });

  test('of a built-in part come from every chip that uses it, even when it is opened through a link', async () => {
    const { path } = workspace();
    symlinkSync(resolve('spec'), path('linked'), 'junction');
    const uri = uriOf(path('linked/parts/programmable.yaml'));
    const text = readFileSync('spec/parts/programmable.yaml', 'utf8');
    editor.type(uri, text.replace('start_line <= s', 'start_line <= s ^ three_frc'));
    expect(await editor.diagnostics(uri, hasAny)).toMatchObject([{ source: 'stnsim, in s6b0756' }]);
    // The chip that failed goes first next time, so its error does not blink.
    editor.type(uri, text.replace('start_line <= s', 'start_line <= s | three_frc'));
    await editor.diagnostics(uri, hasAny);
    const reports = editor.received.filter(({ params }) => params?.version === editor.versions.get(uri));
    expect(reports[0].params.diagnostics).toHaveLength(1);
  });

  test('say so when no chip uses a part, and leave other YAML alone', async () => {
    editor.type(MINE, 'format: 1\nregsters: {}\n');
    expect(firstLines(await editor.diagnostics(MINE))).toEqual([
      "unknown key 'regsters'",
      expect.stringContaining('only its YAML and its keys are checked'),
    ]);
    editor.type(MINE, 'format: json\njobs: [a\n');
    expect(await editor.diagnostics(MINE)).toEqual([]);
  });

  test.each([
    'untitled:Untitled-1',
    'file:///c%3A/My%20Specs/my.yaml',
    'file://server/share/my.yaml',
    'file:///a%2Fb%',
  ])('go back to %s as the editor spelled it', async (uri) => {
    editor.type(uri, mine('wires: { locked: nosuch }'));
    expect(firstLines(await editor.diagnostics(uri))).toEqual(["unknown name 'nosuch'"]);
  });
});

/** Each question is also asked with these faults elsewhere in the file. */
describe.each([
  ['a file with no other fault', ''],
  ['a broken file', 'tables:\n  T: { values: [1, \n  U: "open\n oops\nsettings:\nanalog:\n\tV9: 1 +\n'],
])('in %s', (_, faults) => {
  const places = async (question, changes, more) =>
    (await editor.ask(question, MINE, mine(faults + changes), more)).map((location) => editor.show(location));

  test.each([
    ['wires:\n  w: 1 + lock‸ed', 'ram-access.yaml: «locked»:'],
    ['params: { COLUMNS: 96 }\nwires: { w: "(‸COLUMNS +" }', 'my.yaml: params: { «COLUMNS»: 96 }'],
    ['params: { COL‸UMNS: 96 }', 's6b0717.yaml: «COLUMNS»: 100'],
    ['instructions:\n  set-page:\n    do: page <= p‸', 'ram-access.yaml: bits: [«1011 pppp»]'],
    ['actions:\n  a:\n    do:\n      - if 1: step‸_column(', 'ram-access.yaml: «step_column»:'],
    ['actions:\n  a:\n    inputs: { page: 4 }\n    do:\n      - if pa‸ge ==', 'my.yaml: inputs: { «page»: 4 }'],
    ['decoder: { illegal: report column-wr‸apped }', 'ram-access.yaml: «column-wrapped»:'],
    ['rules:\n  r:\n    message: >-\n      It is page\n      {hex(loc‸ked)}', 'ram-access.yaml: «locked»:'],
    ['invariants: { i: { after: [reset, set-p‸age', 'ram-access.yaml: «set-page»:'],
    ['wires: { w: 1, locked: null }\nanalog: { a: lock‸ed }', 'my.yaml: wires: { w: 1, «locked»: null }'],
  ])('the definition in %j is at %s', async (changes, place) => {
    expect(await places('definition', changes)).toEqual([place]);
  });

  test('references are found across files, and not in prose or where a local name hides them', async () => {
    const changes = `actions:\n  a: { inputs: { saved_column: 1 }, do: adc <= saved_column, reading: saved_column }
wires:\n  w: saved‸_column`;
    const found = await places('references', changes, { context: { includeDeclaration: false } });
    expect(found.filter((place) => /^(my|ram-access)/.test(place))).toEqual([
      'ram-access.yaml: - «saved_column» <= column',
      'ram-access.yaml: - set_column(«saved_column»)',
      'my.yaml: w: «saved_column»',
    ]);
    const all = await places('references', changes, { context: { includeDeclaration: true } });
    expect(all.slice(1)).toEqual(found);
  });

  test.each([
    [
      'wires:\n  w: vol‸ume +',
      /register volume: 6 bits, reset 32.*\n```\n\n\w.*\n\nSource: S6B0717: .*\n\nspec\/parts\/power.yaml:\d+/,
    ],
    ['params:\n  COLUMNS: 96\n  P: PAGE_‸BYTES', /param PAGE_BYTES: COLUMNS \* COLUMN_BYTES = 96, 7 bits/],
    ['wires:\n  w‸: column + 3', /wire w: 7 bits, 3..130, is column \+ 3/],
    ['instructions:\n  set-volume: { do: volume <= ‸v', /field v: 6 bits of 1000 0001, xxvv vvvv/],
    ['wires:\n  w: pi‸ck(', /pick\(index, first, second…\)/],
    ['registers:\n  r: { soft-‸reset: true }', /The Reset instruction resets it too/],
    ['registers:\n  r‸: { doc: "![a](b) <img>" }', /!\\\[a\]\(b\) \\<img>/],
  ])('the hover in %j matches %s', async (changes, pattern) => {
    expect((await editor.ask('hover', MINE, mine(faults + changes))).contents.value).toMatch(pattern);
  });

  test.each([
    ['wires:\n  w: (1-«col»', 'column COLUMNS V0 SCLK cat', 'past set_column'],
    ['wires:\n  w: «»\n  later: 1', 'later', 'width'],
    ['instructions:\n  i:\n    bits: [0000 00qq]\n    do:\n      - if «»', 'q page', 'x'],
    ['instructions:\n  i: { do: «set_»', 'set_column page report decode', 'locked'],
    ['decoder:\n  illegal: report «column-w»', 'column-wrapped', 'adc-changed'],
    ["wires:\n  w: bus == '«»", 'spi4', 'column'],
    ['invariants:\n  i:\n    let: { k: 1 }\n    holds: "«»', 'k past byte', 'rms'],
    ['rules:\n  r:\n    at: end\n    message: It is {«fr»', 'frame_hz', 'byte'],
    ['instructions:\n  nop: { bits: [1110 0011] }\n  «set-p»', 'set-page', 'page'],
    ['registers:\n  r:\n    width: 1\n    «»\n  s: {}', 'reset doc', 'page'],
    ['registers:\n  «»', 'page', 'width'],
    ['«ins»', 'instructions', 'page'],
    ['pins:\n  P: { kind: «» }', 'strap', 'page'],
    ['ram: { source: $«in» }', 'instructions', 'page'],
    ['wires:\n  w: 1 # «»', '', 'page'],
  ])('completion in %j offers %j and not %j', async (changes, wanted, unwanted) => {
    const items =
      (await editor.ask('completion', MINE, mine(faults + changes.replace('«', '').replace('»', '‸')))) ?? [];
    const offered = (words) => words.split(' ').filter((word) => items.some(({ label }) => label === word));
    expect([offered(wanted).join(' '), offered(unwanted)]).toEqual([wanted, []]);
    if (wanted) expect(editor.show({ uri: MINE, range: items[0].textEdit.range })).toContain(/«.*»/.exec(changes)[0]);
  });
});

test('an entry of extends completes, and leads to its file', async () => {
  const items = await editor.ask('completion', MINE, variantOf('parts/‸', ''));
  expect(items.map(({ label }) => label)).toContain('parts/power.yaml');
  expect(await editor.ask('definition', MINE, variantOf('ks07‸17', ''))).toMatchObject([
    { uri: uriOf(resolve('spec/s6b0717.yaml')) },
  ]);
});

test('nonsense does not stop the server', async () => {
  editor.write('{ not json');
  expect(await editor.request('no/such', {})).toMatchObject({ code: -32601 });
  const nowhere = { textDocument: { uri: 'file:///no/such.yaml' }, position: { line: 9, character: 9 } };
  expect(await editor.request('textDocument/hover', nowhere)).toBe(null);
  for (const text of [
    'extends: [my.yaml, /, "\\0"]',
    '['.repeat(5000),
    'a: &a [*a, *a]',
    '\0\ud800',
    '#'.repeat(2 ** 20),
  ]) {
    const place = editor.type(MINE, `format: 1\nchip: mine\n${text}`);
    expect(firstLines(await editor.diagnostics(MINE)).join()).toMatch(/^(?!.*internal error).+/);
    for (const question of ['hover', 'completion', 'definition', 'references'])
      await editor.request(`textDocument/${question}`, { ...place, position: { line: 2, character: 12 } });
  }
});
