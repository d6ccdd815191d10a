import type { Board } from '../board/board.js';
import type { SettingValues } from '../board/settings.js';
import { announcerOf, isAnnouncer } from '../buses/index.js';
import { hex } from '../text/quantities.js';
import { type Entry, KEPT_BYTES, meaningOf, Traffic } from './traffic.js';

const MICROSECOND = 1e6;
/** A shorter pause is just the host's own pace, and not a wait that the chip needs. */
const SHORTEST_WAIT_PS = 100 * MICROSECOND;
const BYTES_ON_A_LINE = 32;
const FEWEST_REPEATS = 4;

const pairsOf = (settings: SettingValues = {}): string[] =>
  Object.entries(settings).map(([key, value]) => `${key}=${value}`);

/** Writes a board's traffic as a bus script. It keeps the bytes, resets and waits, but not the pins' timing. */
export class ScriptWriter {
  private readonly traffic: Traffic;
  private lastTime?: number;
  private addressee: string;
  /**
   * An instruction that announces a run of data or a read, held back for now. If the data or the read does follow, its
   * statement sends this instruction itself.
   */
  private announcement?: Entry;

  /** `chip` is what the script's `chip` line says. */
  constructor(
    private readonly board: Board,
    chip: string,
    private readonly write: (text: string) => void,
  ) {
    const { bus } = board.pins;
    write(`chip ${chip}\nbus ${bus.name}\n`);
    for (const pair of pairsOf(board.options.settings)) write(`set ${pair}\n`);
    const { slave } = board.options;
    if (slave) write(`${['slave', slave.place, ...pairsOf(slave.settings)].join(' ')}\n`);
    this.addressee = board.primary.plan.selectedAs;
    // An announced run must stay in one statement, because chip select rises after each.
    this.traffic = new Traffic(board, bus.dataRun ? KEPT_BYTES : BYTES_ON_A_LINE, (entry) => this.take(entry));
    board.listeners.push(this.traffic);
  }

  finish(): void {
    this.traffic.flush();
    if (this.announcement) this.put(this.announcement);
  }

  private take(entry: Entry): void {
    const { announcement } = this;
    const { bus } = this.board.pins;
    const { instruction, count, kind } = entry;
    this.announcement = isAnnouncer([bus], instruction?.name) && count === instruction?.bits.length ? entry : undefined;
    if (announcement && announcement.instruction?.name !== announcerOf(bus, kind)) this.put(announcement);
    if (!this.announcement) this.put(entry);
  }

  private put(entry: Entry): void {
    const pause = entry.time - (this.lastTime ?? entry.time);
    this.lastTime = entry.endTime;
    if (pause >= SHORTEST_WAIT_PS || (entry.kind === 'pin' && pause > 0))
      this.write(`wait ${Math.ceil(pause / MICROSECOND)}us\n`);
    const { addressee = this.addressee } = entry;
    if (addressee !== this.addressee) this.write(`select ${addressee}\n`);
    this.addressee = addressee;
    this.write(`${statementOf(entry)}\n`);
  }
}

function statementOf(entry: Entry): string {
  const bytes = entry.bytes as number[];
  switch (entry.kind) {
    case 'command':
      return `cmd ${bytes.map(hex).join(' ').padEnd(5)}  # ${meaningOf(entry)}`;
    case 'data':
      return `data ${withRepeats(bytes)}`;
    case 'read':
      return `read ${entry.count}`;
    case 'status':
      return Array(entry.count).fill('status').join('\n');
    case 'pin':
      return `pin ${entry.pin}`;
    case 'reset':
      return 'reset';
  }
}

function withRepeats(bytes: readonly number[]): string {
  const repeats = new RegExp(`\\b(\\w\\w)(?: \\1){${FEWEST_REPEATS - 1},}`, 'g');
  return bytes
    .map(hex)
    .join(' ')
    .replace(repeats, (run, byte: string) => `${byte}*${(run.length + 1) / 3}`);
}
