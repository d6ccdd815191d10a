// What is checked with no help from the spec, on a chip that has no reads, invariants or examples.
import { describe, expect, test } from 'vitest';
import { smallChip } from '../../files/small-chip.test-helper.js';
import { runTestbench } from '../runner.js';
import { compileSubject } from '../subject.js';
import { checkAddresses } from './addresses.js';
import { checkGeneralProperties, generalChecks } from './general.js';
import { checkPixels } from './pixels.js';
import { replay } from './replay.js';

const CAMPAIGN = { seed: 1, runs: 8, shrinks: true };
const soundForm = smallChip();
const sound = await compileSubject(soundForm);

const taking = (...transfers) =>
  `actions:\n  take:\n    do:\n      - if not RS: decode(byte)\n        else: ${JSON.stringify(['observe_data(byte)', ...transfers])}`;
const storing = (store) => taking(store, 'address <= address + 1');

describe('a slip in the RAM or the scan', () => {
  test.each([
    ['one address for all', storing('ram[0, 0] <= byte'), 'distinct-addresses', 'both lead to ram[0, 0]'],
    ['no page', storing('ram[0, address[4:0]] <= byte'), 'distinct-addresses', 'both lead to ram[0, 0]'],
    [
      'a lost address bit',
      'instructions: { set-address: { do: address <= a & 0b111011 } }',
      'distinct-addresses',
      'both lead to ram[0, 0]',
    ],
    ['a lost data bit', storing('ram[address[5], address[4:0]] <= byte & 0x7f'), 'data-is-stored', '0x00 and 0x80'],
    ['one COM pin', 'outputs: { COM: { data: n == 3 } }', 'cell-moves-one-pixel', 'only 1 of the 16 COM pins'],
    [
      'a column shown twice',
      'outputs: { SEG: { data: "ram[line[3], n >> 1][line[2:0]]" } }',
      'cell-moves-one-pixel',
      'Bit 0 of ram[0, 0] moves 2 pixels, such as COM0/SEG0 and COM0/SEG1',
    ],
    [
      'a dead column',
      'outputs: { SEG: { data: "n != 9 and ram[line[3], n][line[2:0]]" } }',
      'cell-moves-one-pixel',
      'COM0/SEG9 is scanned, but no bit of RAM moves it',
    ],
  ])('is found: %s', async (_, changes, name, message) => {
    const form = smallChip(changes);
    const subject = await compileSubject(form);
    const failed = [...checkAddresses(subject), ...checkPixels(subject)].filter(({ passed }) => !passed);
    expect(failed).toMatchObject([{ name, message: expect.stringContaining(message) }]);
    expect(replay(subject, form, failed[0]).message).toBe(failed[0].message);
    expect(replay(sound, soundForm, failed[0]).passed).toBe(true);
  });
});

test('each property that cannot run is listed, with what to add', () => {
  const { properties, skipped } = runTestbench(sound, soundForm, CAMPAIGN);
  const reasons = Object.fromEntries(skipped.map(({ name, reason }) => [name, reason]));
  expect(properties.filter(({ passed }) => !passed)).toEqual([]);
  expect(properties.filter(({ name }) => name in reasons)).toEqual([]);
  expect(reasons).toMatchObject({
    invariants: expect.stringContaining("under 'invariants'"),
    examples: expect.stringContaining("under 'examples'"),
    'ram-walk': expect.stringContaining('has no reads'),
    'same-on-every-bus': expect.stringContaining("under 'buses'"),
    'host-timing-is-legal/limits': expect.stringContaining("under 'timing'"),
  });
  expect(Object.keys(reasons)).not.toContain('host-timing-is-legal/reset-time');
});

describe('a chip that is busy after a reset', () => {
  const busyChip = (isBusy, more = '') =>
    compileSubject(
      smallChip(`registers: { ready_at: { width: time } }
rules: { busy: { severity: error, message: The chip is busy. } }
processes:
  wake: { on: rise RESETB, do: ready_at <= now + 2ms }
  complain: { on: rise CK, do: { if ${isBusy}: report busy } }
${more}`),
    );
  const legalHost = (subject, ...steps) =>
    generalChecks(subject)['host-timing-is-legal']({ bus: 'spi4', settings: {}, steps });
  const stating = (ns) => `timing: { reset: { buses: [spi4], vdd: [3], limits: { reset-time: [tR, ${ns}] } } }`;

  test('is waited for if its timing has no reset time, and that is said', async () => {
    const subject = await busyChip('now < ready_at');
    expect(legalHost(subject, 'reset', 'data 00')).toBeUndefined();
    expect([...checkGeneralProperties(subject, CAMPAIGN)].at(-1).skipReason).toContain("followed by 'wait 10ms'");
  });

  test('still fails if it is busy at another time', async () => {
    const subject = await busyChip('now < ready_at or extended');
    expect(legalHost(subject, 'reset', 'cmd 21', 'data 00').claims).toBe('no-finding=busy');
  });

  test('fails if the reset time that it states is too short', async () => {
    expect(legalHost(await busyChip('now < ready_at', stating(1000)), 'reset', 'data 00').claims).toBe(
      'no-finding=busy',
    );
  });
});
