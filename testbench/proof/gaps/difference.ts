// Plays one script on a chip and on its mutant, and compares what a user could see. Registers do not count.
import type { Board } from '../../../sim/board/board.js';
import type { Device } from '../../../sim/board/device.js';
import type { Chip } from '../../../sim/contract.js';
import type { Finding } from '../../../sim/findings/findings.js';
import { conclude } from '../../../sim/verdict/outcome.js';
import { ramDifference } from '../../properties/differences.js';
import type { Check } from '../../properties/property.js';
import { playScenario, type Scenario, setUp } from '../../stimulus/scenario.js';
import { unlessUnplayable } from '../unplayable.js';

type Value = number | string | null | undefined;

/** `claim` is for an `expect` line that might say what the original does. */
interface Difference {
  readonly text: string;
  readonly claim?: string;
}

/** Two ways to write one equation may round differently. */
const ROUNDING = 1e-9;

function differ(a: Value, b: Value): boolean {
  if (Object.is(a, b)) return false;
  return typeof a !== 'number' || typeof b !== 'number' || !(Math.abs(a - b) <= ROUNDING * Math.max(1, Math.abs(a)));
}

const short = (value: Value): Value => (typeof value === 'number' ? Number(value.toPrecision(10)) : (value ?? null));

function between(name: string, [a, b]: readonly Value[]): Difference | undefined {
  if (!differ(a, b)) return undefined;
  const gap = typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) : 1;
  const tolerance = gap < 0.01 ? `±${(gap / 2).toFixed(10)}` : '';
  return { text: `${name} is ${short(a)}, and ${short(b)} in the mutant`, claim: `${name}=${short(a)}${tolerance}` };
}

function betweenLists(nameOf: (at: number) => string, lists: readonly ArrayLike<Value>[]): Difference | undefined {
  const [a, b] = lists;
  for (let at = 0; at < Math.max(a.length, b.length); at++)
    if (differ(a[at], b[at])) return between(nameOf(at), [a[at], b[at]]);
}

function betweenFindings([ours, theirs]: readonly (readonly Finding[])[]): Difference | undefined {
  const ruleOf = ({ rule, measure }: Finding): string => (rule === 'timing' && measure ? `${rule}/${measure}` : rule);
  const said = (findings: readonly Finding[], rule: string): string =>
    findings
      .filter((finding) => ruleOf(finding) === rule)
      .map(({ message, count }) => `"${message}"${count > 1 ? ` ${count} times` : ''}`)
      .join(' and ');
  for (const rule of [...ours, ...theirs].map(ruleOf)) {
    const [a, b] = [said(ours, rule), said(theirs, rule)];
    const text = `the finding ${rule} is ${a || 'absent'}, and ${b || 'absent'} in the mutant`;
    if (a !== b) return { text, claim: `${a ? '' : 'no-'}finding=${rule}` };
  }
}

function levelsOf({ core, description }: Device, side: 'seg' | 'com'): Uint8Array {
  const data = new Uint8Array(description[`${side}Count`]);
  core[`${side}Data`](data);
  return data.map((value) => core[`${side}Level`](value));
}

function betweenChips(chips: readonly Device[], wires: readonly string[]): Difference | undefined {
  const both = <Result>(read: (device: Device) => Result): Result[] => chips.map(read);
  const [{ description, core }, mutant] = chips;
  const { ramColumns } = description;
  const cell = ramDifference(core, mutant.core);
  if (cell) {
    const { address } = cell;
    const name = `ram[${Math.floor(address / ramColumns)}][${address % ramColumns}]`;
    return between(
      name,
      both(({ core: { ram, written } }) => (written[address] ? ram[address] : null)),
    );
  }
  return (
    betweenLists(
      (at) => wires[at],
      both((device) => wires.map((name) => device.core.value(name))),
    ) ??
    between(
      "the oscillator's frequency",
      both((device) => device.core.oscillatorHz),
    ) ??
    betweenLists(
      (at) => `the number of the level on SEG${at}`,
      both((device) => levelsOf(device, 'seg')),
    ) ??
    betweenLists(
      (at) => `the number of the level on COM${at}`,
      both((device) => levelsOf(device, 'com')),
    )
  );
}

function afterStep(boards: readonly Board[], wires: readonly string[]): Difference | undefined {
  const straps = Object.keys(boards[0].pins.bus.straps ?? {});
  const differences = [
    between(
      'the number of chips',
      boards.map(({ devices }) => devices.length),
    ),
    betweenLists(
      (at) => straps[at],
      boards.map(({ pins }) => straps.map((name) => pins.bus.straps?.[name])),
    ),
    betweenLists(
      () => 'read',
      boards.map(({ reads }) => reads),
    ),
    betweenFindings(boards.map(({ findings }) => findings.all)),
  ];
  for (const { index, label } of differences[0] ? [] : boards[0].devices) {
    const difference = betweenChips(
      boards.map(({ devices }) => devices[index]),
      wires,
    );
    differences.push(difference && { ...difference, text: label + difference.text });
  }
  const driven = boards.map(({ devices }) =>
    devices.map(({ core }) => ['undefined', 'nothing'][core.dataOut + 2] ?? core.dataOut),
  );
  return differences.find(Boolean) ?? betweenLists(() => 'what the chip drives on its data pins', driven);
}

function atEnd(boards: readonly Board[]): Difference | undefined {
  const outcomes = boards.map(conclude);
  const { width } = outcomes[0].glass;
  const pixel = (at: number): string => `the pixel at x=${at % width}, y=${Math.floor(at / width)}`;
  return (
    betweenFindings(outcomes.map(({ findings }) => findings)) ??
    between(
      'frameHz',
      outcomes.map(({ pictures }) => pictures[0].frameHz),
    ) ??
    between(
      "the glass's width",
      outcomes.map(({ glass }) => glass.width),
    ) ??
    betweenLists(
      (at) => `the shade of ${pixel(at)}`,
      outcomes.map(({ glass }) => glass.shades),
    )
  );
}

/** An `expect` line with this claim passes at the end of the script. */
function isTrueOf(chip: Chip, scenario: Scenario, claim: string): boolean {
  const board = unlessUnplayable(() =>
    playScenario(chip, { ...scenario, steps: [...scenario.steps, `expect ${claim}`] }),
  );
  return board !== undefined && !board.findings.all.some(({ rule }) => rule === 'expect');
}

/** `wires` are the signals that count as seen. Where an `expect` line can tell the two apart, the script ends with it. */
export function tellsApart(chip: Chip, mutant: Chip, wires: readonly string[]): Check {
  return (scenario) => {
    const found = (played: number, { text, claim }: Difference) => {
      const shorter = { ...scenario, steps: scenario.steps.slice(0, played) };
      const isKiller = claim && isTrueOf(chip, shorter, claim) && !isTrueOf(mutant, shorter, claim);
      return {
        scenario: shorter,
        message: `At the end of this script, ${text}.`,
        claims: isKiller ? claim : undefined,
      };
    };
    const sides = [setUp(chip, scenario), setUp(mutant, scenario)];
    const boards = sides.map(({ board }) => board);
    for (let played = 0; played <= scenario.steps.length; played++) {
      if (played > 0) for (const { play } of sides) play(scenario.steps[played - 1]);
      const difference = afterStep(boards, wires);
      if (difference) return found(played, difference);
    }
    const difference = atEnd(boards);
    return difference && found(scenario.steps.length, difference);
  };
}
