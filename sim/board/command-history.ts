/** Command bytes, and how many data bytes came after them. */
export interface CommandRun {
  readonly commands: readonly number[];
  readonly data: number;
}

/** Enough for any set-up and the frames that follow it. */
export const COMMANDS_KEPT = 4096;

/** The first command bytes that a chip took. They tell afterwards which chip they were meant for, or why they are junk. */
export class CommandHistory {
  private readonly entries: { readonly byte: number; readonly dataBefore: number; readonly time: number }[] = [];

  /** `counts` goes on counting the chip's data bytes. */
  constructor(private readonly counts: { readonly data: number }) {}

  /** The time comes in an object, as a number would be allocated on every call. */
  add(byte: number, clock: { readonly now: number }): void {
    if (this.entries.length < COMMANDS_KEPT) this.entries.push({ byte, dataBefore: this.counts.data, time: clock.now });
  }

  /** The commands between two times. */
  runs(from = 0, to = Number.POSITIVE_INFINITY): CommandRun[] {
    const { entries } = this;
    const runs: CommandRun[] = [];
    const dataAtEnd = entries.length < COMMANDS_KEPT ? this.counts.data : entries[COMMANDS_KEPT - 1].dataBefore;
    let commands: number[] = [];
    for (const [index, { byte, dataBefore, time }] of entries.entries()) {
      if (time < from || time > to) continue;
      const data = (entries[index + 1]?.dataBefore ?? dataAtEnd) - dataBefore;
      commands.push(byte);
      if (data === 0) continue;
      runs.push({ commands, data });
      commands = [];
    }
    return commands.length > 0 ? [...runs, { commands, data: 0 }] : runs;
  }
}
