import { expect, test } from 'vitest';
import { pathOfUri, uriOfPath } from './uris.js';

test.each([
  ['file:///c%3A/My%20Specs/%C3%A9%23.yaml', 'C:\\My Specs\\é#.yaml'],
  ['file:///c:/specs/parts/../my.yaml', 'C:\\specs\\my.yaml'],
  ['file:///C:/specs/my.yaml', 'C:\\specs\\my.yaml'],
  ['file://server/share/my.yaml', '\\\\server\\share\\my.yaml'],
])('on Windows, %s is %s', (uri, path) => {
  expect(pathOfUri(uri, true)).toBe(path);
  expect(pathOfUri(uriOfPath(path, true), true)).toBe(path);
});

test('a buffer that is not a file has no path', () => {
  expect(pathOfUri('untitled:Untitled-1')).toBeUndefined();
});
