import { expect, test } from 'vitest';
import { workspace } from '../stnsim.test-helper.js';

function reportsOf(script) {
  const { stnsim } = workspace({ 'a.lcd': script });
  return {
    text: stnsim('run a.lcd --no-picture').stdout.replace(/\s+/g, ' '),
    json: stnsim('run a.lcd --json').json(),
  };
}

const resetPulses = (...lengths) =>
  `chip ks0741\n${lengths.map((ns) => `pin RESETB=0\nwait ${ns}ns\npin RESETB=1\nwait ${5000 - ns}ns\n`).join('')}`;

test('a repeated timing miss gives its first value, its worst and all its times', () => {
  const { text, json } = reportsOf(resetPulses(170, 10, 1000, 400, 10));
  expect(json.findings.find(({ rule }) => rule === 'timing')).toMatchObject({
    count: 4,
    measuredNs: 170,
    timeNs: 170,
    worstNs: 10,
    worstAtNs: 5010,
    timesNs: [170, 5010, 15_400, 20_010],
  });
  expect(text).toMatch(/170 ns.* The worst was 10 ns, at 5010 ns\./);
});

test('the worst miss is found among more repeats than are listed, and is not said twice if it came first', () => {
  const [late] = reportsOf(resetPulses(...Array(150).fill(500), 20)).json.findings;
  expect([late.count, late.timesNs.length, late.worstNs, late.worstAtNs]).toEqual([151, 100, 20, 750_020]);
  expect(reportsOf(resetPulses(10, 170)).text).not.toContain('worst');
});

test.each([
  ['e3', 'not lit'],
  ['ad 01', 'blinking slowly'],
  ['ad 02', 'blinking fast'],
  ['ad 03', 'lit'],
  ['ad 03 ac', 'not lit'],
])("after %s the report says that the S6B0717's static indicator is %s", (commands, state) => {
  const { text, json } = reportsOf(`chip s6b0717\nreset\ncmd ${commands}`);
  expect(text).toContain(`Static indicator: ${state}`);
  expect(json.indicators).toEqual({ 'Static indicator': state });
});

test("the fastest write rate allows for the chip's busy time", () => {
  const { text } = reportsOf(
    'chip ks0108\nset fosc=300k\nreset\nselect 1\npin CS1=1 RW=0\nwait 1us\npin E=1\nwait 10ns\npin E=0\nwait 1us',
  );
  // Three cycles of half the oscillator's rate.
  expect(text).toMatch(/The fastest write rate that can pass at VDD [\d.]+ V is 50 kHz, a period of 20 .s\./);
});
