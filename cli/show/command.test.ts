import { expect, test } from 'vitest';
import { variantOf } from '../../files/spec-text.test-helper.js';
import { workspace } from '../stnsim.test-helper.js';

test('the output of show runs a script as the built-in chip does', () => {
  const { write, stnsim } = workspace({ 'a.lcd': 'reset\ncmd 2f 25 81 20 af b1\ndata 55 aa\ncmd f0\n' });
  write('flat.yaml', stnsim('show KS0717').stdout);
  const result = stnsim('run a.lcd --chip flat.yaml --json').json();
  expect(result.registers).toMatchObject({ volume: 0x20, page: 1, column: 2 });
  expect(result).toEqual(stnsim('run a.lcd --chip s6b0717 --json').json());
});

test('show prints a merge that does not compile, and then its errors', () => {
  const { stnsim } = workspace({ 'my.yaml': variantOf('pcd8544', 'wires: { extra: nosuch }') });
  expect(stnsim('show my.yaml extra')).toMatchObject({
    status: 2,
    stdout: 'wires:\n  extra: nosuch # my.yaml:4\n',
    stderr: expect.stringContaining("unknown name 'nosuch'"),
  });
  expect(stnsim('show pcd8544 set-vpo')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: "stnsim: the spec has no item 'set-vpo'. Did you mean 'set-vop'?\n",
  });
});
