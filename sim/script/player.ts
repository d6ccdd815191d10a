import type { Board, BoardOptions } from '../board/board.js';
import { parseSetting, resolveSettings, type SettingValues } from '../board/settings.js';
import { findBus } from '../buses/index.js';
import type { ChipDescription } from '../contract.js';
import { Host } from '../host/host.js';
import { atPlace } from '../text/input-error.js';
import { checkExpectations, type Referee } from './expect.js';
import { byteCount, type Pair, type Script, type ScriptStatement } from './parse.js';

/** The board that a script describes. `overrides` are the command line's flags, and win. */
export function boardOptionsOf(
  script: Script,
  description: ChipDescription,
  overrides: Pick<BoardOptions, 'bus' | 'settings'> = {},
): BoardOptions {
  const { file, bus, slave } = script;
  const checked = (pairs: readonly Pair[], line: number): [string, string | number][] =>
    pairs.map(([key, value]) => atPlace({ file, line }, () => parseSetting(description, key, value)));
  const settings: SettingValues = Object.fromEntries([
    ...script.settings.flatMap(({ value, line }) => checked([value], line)),
    ...Object.entries(overrides.settings ?? {}).map(([key, value]) => parseSetting(description, key, value)),
  ]);
  if (script.settings.length > 0)
    atPlace({ file, line: script.settings.at(-1)?.line }, () => resolveSettings(description, settings));
  return {
    bus: overrides.bus ?? (bus && atPlace({ file, line: bus.line }, () => findBus(description, bus.value).name)),
    settings,
    slave: slave && {
      place: slave.value.place,
      settings: Object.fromEntries(checked(slave.value.settings, slave.line)),
    },
  };
}

/** Turns statements into pin changes on a board. */
export class Player {
  constructor(
    private readonly board: Board,
    private readonly referee?: Referee,
    private readonly host = new Host(board),
  ) {}

  play({ file, statements, remarks = [] }: Pick<Script, 'file' | 'statements' | 'remarks'>): void {
    for (const { line, ...text } of remarks) {
      this.board.line = line;
      this.board.findings.add(text.message, () => ({ ...text, source: '' }));
    }
    for (const [index, statement] of statements.entries()) {
      this.board.line = statement.line;
      atPlace({ file, line: statement.line }, () => {
        if (statement.kind !== 'expect') this.referee?.before(statement);
        this.perform(statement);
        // Consecutive `pin` lines take effect in one instant, so the pins settle only after the last of them.
        if (statement.kind === 'pin' && statements[index + 1]?.kind !== 'pin') this.host.settle();
      });
    }
    this.board.line = undefined;
  }

  private perform(statement: ScriptStatement): void {
    const { host, board } = this;
    switch (statement.kind) {
      case 'cmd':
      case 'data':
      case 'i2c': {
        const bytes = new Uint8Array(byteCount(statement));
        let filled = 0;
        for (const [byte, count] of statement.runs) {
          bytes.fill(byte, filled, filled + count);
          filled += count;
        }
        if (statement.kind === 'i2c') host.writeTo(statement.address, bytes);
        else host.write(statement.kind === 'data', bytes);
        break;
      }
      case 'send':
        host.send(statement.instruction, statement.fields);
        break;
      case 'reset':
        host.reset();
        break;
      case 'wait':
        host.wait(statement.picoseconds);
        break;
      case 'read':
        host.read(statement.count);
        break;
      case 'status':
        host.status();
        break;
      case 'pin':
        for (const [name, level] of statement.levels) host.pin(name, level);
        break;
      case 'select':
        host.select(statement.addressee);
        break;
      case 'jitter':
        host.jitter(statement.picoseconds, statement.seed);
        break;
      case 'expect':
        checkExpectations(statement.claims, board, host.addressed[0], this.referee);
    }
  }
}
