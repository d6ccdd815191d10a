import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkText, variantOf } from '../files/spec-text.test-helper.js';
import { SpecError } from './diagnostics/problems.js';

function errorOf(text, others) {
  try {
    checkText(text, others);
  } catch (error) {
    // Line numbers in the built-in specs move as those are edited.
    if (error instanceof SpecError) return error.message.replace(/(spec\/\S+\.yaml):\d+/g, '$1:N');
    throw error;
  }
  return 'no error';
}

const instruction = (bits, body) => `instructions:\n  extra:\n    bits: [${bits}]\n    do: ${body}`;

const BAD_CHANGES = {
  'an overlapping opcode': instruction('1010 11x1', 'icon <= 1'),
  'a byte of seven bits': instruction('0011 000', 'icon <= 1'),
  'an unquoted binary number read from its text': instruction('00101000', 'icon <= 1'),
  'a field that nothing uses': instruction('0011 00kk', 'icon <= 1'),
  'a name for a field that is not there': `${instruction('0011 000k', 'icon <= k')}\n    fields: { j: shown }`,
  'an overlap inside a mode': `${instruction('1010 1111', 'icon <= 1')}\n    when: shl and not adc`,
  'a mode that reads a wire': `${instruction('0011 0000', 'icon <= 1')}\n    when: locked`,
  'a mode that never holds': `${instruction('0011 0000', 'icon <= 1')}\n    when: shl and not shl`,
  'a mode of too many bits': `${instruction('0011 0000', 'icon <= 1')}\n    when: duty == volume`,
  'a busy time that is no time': 'busy: { until: volume }',
  'a scan on an oscillator that was removed': 'oscillator: null',
  'an unknown name': instruction('0011 0000', 'icon <= revers'),
  'an unknown register': instruction('0011 0000', 'volumme <= 1'),
  'a value too wide for its register': instruction('0011 0000, kkkk kkkk', 'volume <= k'),
  'two transfers to one register': instruction('0011 0000', '[volume <= 1, volume <= 2]'),
  'a transfer that an action also makes': instruction('0011 0000', '[column <= 1, step_column()]'),
  'an assignment with =': instruction('0011 0000', 'icon = 1'),
  'an unknown rule': instruction('0011 0000', 'report bussy'),
  'an instruction that decodes': instruction('0011 0000', 'decode(0xaf)'),
  'else with no if': 'instructions:\n  nop:\n    do: { else: icon <= 1 }',
  'a loop among wires': 'wires:\n  first: second + 1\n  second: first',
  'a wide condition': 'wires:\n  odd: if volume then 1 else 0',
  'a bit outside a register': 'wires:\n  odd: volume[6]',
  'an index past a table': 'wires:\n  odd: BIAS[volume]',
  'a divisor that can be zero': 'wires:\n  odd: 7 % volume',
  'a real number in a wire': 'wires:\n  odd: volume / 2',
  'a word that is not a choice': "wires:\n  odd: column_end == 'wraps'",
  'an operator from C': 'wires:\n  odd: icon && adc',
  'a name inside a folded line': 'wires:\n  odd: >-\n    icon and\n    not revers',
  'a name that is taken': 'wires:\n  volume: 1',
  'past outside an invariant': 'wires:\n  odd: past(icon)',
  'a YAML tag': 'wires:\n  odd: !busy',
  'a tab': 'wires:\n\todd: 1',
  'tabs at two levels': 'registers:\n\textra:\n\t\twidth: 1\n\t\treset: 0',
  'a Markdown fence': '```yaml\nwires:\n  odd: 1\n```',
  'curly quotes': 'wires:\n  odd: bus == ‘spi3’',
  "a datasheet's minus sign": 'analog:\n  V1: V0 − 1',
  'a misspelt key': 'registers:\n  extra: { widht: 1 }',
  'a missing key': 'registers:\n  extra: { reset: 1 }',
  'a wrong severity': 'rules:\n  busy: { severity: eror }',
  'a process that clocks itself': 'processes:\n  spin: { on: rise icon, do: icon <= 0 }',
  'an oscillator that follows a pin': 'oscillator:\n  hz: 1000 * RS',
  'a timing row that is too short': 'timing:\n  serial:\n    limits:\n      clock-high: [tWHS, 60]',
  'an example that expects nothing': 'examples:\n  idle: { script: reset }',
  'a field written with x': instruction('0011 00xx', 'icon <= x'),
  'a pin named like the oscillator': 'pins:\n  OSC: { kind: input }',
  'a key given twice': 'wires:\n  odd: 1\n  odd: 0',
  'a list that is too long': 'module: { selects: [CSB, A, B, C, D] }',
  'a list that is empty': 'tables:\n  BIAS: { values: [] }',
  'a number that is too large': 'pins:\n  WIDE: { kind: input, width: 9 }',
  'a mistyped override of one key': 'instructions:\n  set-volum: { legal: v < 60 }',
  'an invariant that counts too far':
    'invariants:\n  every-bit:\n    for: { a: 4000, b: 300 }\n    holds: count(c, 50, a + b == c) <= 1',
  'several problems at once': 'wires:\n  one: nosuch\n  two: volume[9]\nanalog:\n  V1: V0 *',
};

describe('a bad spec is refused with its place, cause and a suggestion', () => {
  test('the messages are those in errors.golden.txt', async () => {
    const cases = [
      ...Object.entries(BAD_CHANGES).map(([name, changes]) => [name, errorOf(variantOf('ks0741', changes))]),
      ['a missing extends', errorOf(variantOf('ks0714', ''))],
      ['a circular extends', errorOf(variantOf('other.yaml', ''), { 'other.yaml': 'format: 1\nextends: [my.yaml]\n' })],
      ['no format', errorOf('chip: mine\n')],
      ['a later format', errorOf('format: 2\nchip: mine\n')],
      ['no chip', errorOf('format: 1\n')],
      ['an empty file', errorOf('')],
    ];
    expect(cases.filter(([, message]) => !/^\S+\.yaml:(\d+|N):\d+: /.test(message))).toEqual([]);
    await expect(cases.map(([name, message]) => `== ${name}\n${message}\n`).join('\n')).toMatchFileSnapshot(
      'errors.golden.txt',
    );
  });

  test('aliases that multiply, and deep nesting, are refused at once', () => {
    const doubling = Array.from(
      { length: 30 },
      (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`,
    ).join('\n');
    expect(errorOf(`format: 1\na0: &a0 [x]\n${doubling}`)).toContain('limit of 100 aliases');
    expect(errorOf(`format: 1\nchip: ${'['.repeat(60)}${']'.repeat(60)}`)).toContain('limit of 40');
    expect(errorOf(`format: 1\nchip: ${'['.repeat(20000)}`)).toMatch(/^my\.yaml:\d+:\d+: /);
    expect(errorOf(variantOf('ks0741', `wires:\n  deep: ${'('.repeat(200)}1${')'.repeat(200)}`))).toContain(
      'nested too deeply',
    );
  });

  test('any run of tokens is an expression or a clear error', () => {
    const token = fc.constantFrom(
      ..."volume icon V0 ram BIAS bus 0 1 7 2.5 1ms 0b1 0x 'V0' ' ( ) [ ] , : + - * / % << >> & | == < not and if then else cat min pick given unknown written é".split(
        ' ',
      ),
    );
    const expressions = fc.array(fc.array(token, { minLength: 1, maxLength: 7 }), { minLength: 40, maxLength: 40 });
    fc.assert(
      fc.property(expressions, (all) => {
        const wires = all.map((tokens, index) => `  w${index}: ${JSON.stringify(tokens.join(' '))}`).join('\n');
        expect(errorOf(variantOf('s6b0717', `analog:\n${wires}`))).toMatch(/^my\.yaml:\d+:\d+: /);
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});
