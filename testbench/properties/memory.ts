// Properties of the RAM. Their scenarios carry their own `expect` lines.

import fc from 'fast-check';
import { RAM } from '../../codegen/language/reads.js';
import type { Board } from '../../sim/board/board.js';
import { framingOf } from '../../sim/buses/index.js';
import type { Framing } from '../../sim/buses/roles.js';
import { hex } from '../../sim/text/quantities.js';
import { type Scenario, setUp } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { type Campaign, type Check, type PropertyResult, resultOf, search, skip } from './property.js';

/** Script lines for a bus, which differ in whether there is a dummy read. */
type Steps = (framing: Framing) => string[];

export const READ_BACK_PROPERTIES = ['write-read-back', 'ram-walk', 'modify-read'];

function failedExpectation({ findings }: Board): string | undefined {
  return findings.all.find(({ rule }) => rule === 'expect')?.message;
}

export function meetsItsExpectations({ chip }: Subject): Check {
  return (scenario) => {
    const { board, play } = setUp(chip, scenario);
    for (const [index, step] of scenario.steps.entries()) {
      play(step);
      const message = failedExpectation(board);
      if (message)
        return { message, reads: [RAM], scenario: { ...scenario, steps: scenario.steps.slice(0, index + 1) } };
    }
  };
}

/** Writes the script lines that reach into RAM on one chip. */
class Addressing {
  readonly pages: number;
  readonly columnBytes: number;

  constructor(private readonly subject: Subject) {
    const { ramPages, ramColumns, segCount, iconCom } = subject.chip.description;
    this.pages = iconCom < 0 ? ramPages : ramPages - 1;
    this.columnBytes = ramColumns / segCount;
  }

  private send(name: string, value: number): { line: string; width: number } {
    const [field] = this.subject.chip.instructions.find((instruction) => instruction.name === name)?.fields ?? [];
    return { line: `send ${name} ${field?.name}=${value % 2 ** field?.width}`, width: field?.width };
  }

  goTo(page: number, column: number): string[] {
    const { stimulus } = this.subject.testbench;
    let rest = column;
    const lines = stimulus.column.toReversed().map((name) => {
      const { line, width } = this.send(name, rest);
      rest >>= width;
      return line;
    });
    return [this.send(stimulus.page ?? '', page).line, ...lines.reverse()];
  }

  write(bytes: readonly number[]): string {
    return `data ${bytes.map(hex).join(' ')}`;
  }

  /** The dummy read if the bus has one, and then a read for each byte. */
  readBack({ hasDummyRead }: Framing, bytes: readonly number[]): string {
    return [...(hasDummyRead ? ['null'] : []), ...bytes.map((byte) => `0x${hex(byte)}`)]
      .map((byte) => `read 1\nexpect read=${byte}`)
      .join('\n');
  }
}

export function* checkMemory(subject: Subject, campaign: Campaign): Generator<PropertyResult> {
  const { buses, segCount, ramColumns } = subject.chip.description;
  const { page: setPage, column: setColumn, modifyRead } = subject.testbench.stimulus;
  const readingBuses = buses.filter((bus) => framingOf(bus).canRead);
  const obstacle =
    readingBuses.length === 0
      ? "The chip has no reads, so its RAM is checked through its state and the glass. If it can be read, give its data pins a 'drive'."
      : (!setPage || setColumn.length === 0) &&
        "The spec does not say how to address the RAM. Name the instructions as 'page' and 'column' under 'stimulus'.";
  if (obstacle) {
    for (const name of READ_BACK_PROPERTIES) yield skip(name, obstacle);
    return;
  }
  const ram = new Addressing(subject);
  const onBoard = (steps: fc.Arbitrary<Steps>): fc.Arbitrary<Scenario> =>
    fc.tuple(fc.constantFrom(...readingBuses), steps).map(([bus, stepsOn]) => ({
      bus: bus.name,
      settings: {},
      steps: stepsOn(framingOf(bus)),
    }));
  const patch = fc
    .record({
      page: fc.nat(ram.pages - 1),
      column: fc.nat(segCount - 1),
      bytes: fc.array(fc.nat(255), { minLength: 1, maxLength: 6 }),
    })
    .map(({ page, column, bytes }) => ({
      there: ram.goTo(page, column),
      bytes: bytes.slice(0, (segCount - column) * ram.columnBytes),
    }));

  const readsBack = patch.map(
    ({ there, bytes }): Steps =>
      (framing) => [...there, ram.write(bytes), ...there, ram.readBack(framing, bytes)],
  );
  // Every byte gets a value that depends on its page and its column, so two addresses that alias cannot both be right.
  const walk = fc.nat(255).map(
    (salt): Steps =>
      (framing) => {
        const pages = Array.from({ length: ram.pages }, (_, page) =>
          Array.from({ length: ramColumns }, (_, at) => (salt + at + 37 * page) & 0xff),
        );
        return [
          ...pages.flatMap((bytes, page) => [...ram.goTo(page, 0), ram.write(bytes)]),
          ...pages.flatMap((bytes, page) => [...ram.goTo(page, 0), ram.readBack(framing, bytes)]),
        ];
      },
  );
  const modifies = patch.map(
    ({ there, bytes }): Steps =>
      (framing) => [
        ...there,
        ram.write(bytes),
        ...there,
        `send ${modifyRead[0]}`,
        ...bytes.flatMap((byte) => [ram.readBack(framing, [byte]), ram.write([byte ^ 0xff])]),
        `send ${modifyRead[1]}`,
        ram.readBack(
          framing,
          bytes.map((byte) => byte ^ 0xff),
        ),
      ],
  );

  const properties: [string, fc.Arbitrary<Steps>, number][] = [
    ['write-read-back', readsBack, 1 / 4],
    ['ram-walk', walk, 1 / 200],
  ];
  if (modifyRead.length === 2) properties.push(['modify-read', modifies, 1 / 4]);
  else
    yield skip(
      'modify-read',
      "If the chip has this mode, name the instructions that start and end it as 'modify-read' under 'stimulus'.",
    );
  for (const [name, steps, share] of properties) {
    // Dropping a step would make the expectations wrong, so only fast-check shrinks these.
    const { runs, failure } = search(
      meetsItsExpectations(subject),
      onBoard(steps),
      { ...campaign, runs: campaign.runs * share },
      { trims: false },
    );
    yield resultOf(name, runs, failure);
  }
}
