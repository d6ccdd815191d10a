import { instructionText } from '../../text/instructions.js';
import { formatTime, hex } from '../../text/quantities.js';
import type { SentCommand } from './history.js';
import type { Registers, ScratchChip } from './scratch-chip.js';

/** One chip at the end of one input. */
export interface Side {
  readonly registers: Registers;
  /** Newest first. */
  readonly commands: readonly SentCommand[];
}

/** The last command that wrote a register. */
export interface LastWrite {
  readonly bytes: readonly number[];
  /** `set-volume v=32` */
  readonly instruction: string;
  readonly line?: number;
  readonly timeNs: number;
  /** A pulse on the reset pin came later, and took its value away. */
  readonly undone: boolean;
}

export interface Explanation {
  /** Null if no command wrote it. */
  readonly causes: { readonly working: LastWrite | null; readonly other: LastWrite | null };
  /** The command that gives the working value. It is empty if there is none. */
  readonly bytes: readonly number[];
  readonly fix: string;
}

type Sendable = Pick<SentCommand, 'instruction' | 'bytes'>;

/** A command writes a register if it leaves the same value there whatever was there before. */
function lastToWrite(name: string, { commands }: Side, scratch: ScratchChip): SentCommand | undefined {
  return commands.find(({ before, bytes }) => {
    const flipped = { ...before, [name]: before[name] ^ 1 };
    return scratch.after(before, bytes)[name] === scratch.after(flipped, bytes)[name];
  });
}

/** Of the commands that give the working value, the one that leaves the rest most like the working state too. */
function findMend(
  name: string,
  working: Side,
  known: readonly SentCommand[],
  wrong: number,
  scratch: ScratchChip,
): Sendable | undefined {
  const wanted = working.registers;
  const start = { ...wanted, [name]: wrong };
  const tried = (command: SentCommand, bytes: readonly number[]) => ({
    instruction: command.instruction,
    bytes,
    // An instruction that needs a mode is tried in the state in which it was sent.
    registers: scratch.after(command.instruction.mode ? { ...command.before, [name]: wrong } : start, bytes),
  });
  const withOtherFields = (command: SentCommand): number[][] => {
    const { instruction, bytes } = command;
    const lastBytes = Array.from({ length: 256 }, (_, byte) => bytes.with(-1, byte));
    const variants = lastBytes.map((variant) => instruction.encode(instruction.decode(...variant)));
    return [...new Map(variants.map((variant) => [variant.join(), variant])).values()];
  };
  const attempts = [
    ...known.map((command) => tried(command, command.bytes)),
    ...known.flatMap((command) => withOtherFields(command).map((bytes) => tried(command, bytes))),
    ...scratch.everyByte(start),
  ].filter(({ registers }) => registers[name] === wanted[name]);
  const harm = ({ registers }: { registers: Registers }): number =>
    Object.keys(wanted).filter((other) => registers[other] !== wanted[other]).length;
  // A reset may happen to give the value, but is no way to set one register.
  const cost = (attempt: (typeof attempts)[number]): number =>
    harm(attempt) + (attempt.instruction.fields.length > 0 ? 0 : 100);
  return attempts.sort((a, b) => cost(a) - cost(b))[0];
}

export function placeOf({ line, timeNs }: Pick<LastWrite, 'line' | 'timeNs'>): string {
  return line === undefined ? `at ${formatTime(timeNs * 1000)}` : `on line ${line}`;
}

function wordFix(mend: Sendable | undefined, last: SentCommand | undefined, undone: boolean): string {
  const text = ({ bytes }: Sendable): string => bytes.map(hex).join(' ');
  if (!mend) return last ? `Leave out ${text(last)} ${placeOf(last)}.` : '';
  if (last && !undone && last.instruction === mend.instruction)
    return `Change ${text(last)} ${placeOf(last)} to ${text(mend)}.`;
  const when = undone ? ' after the last reset pulse' : last ? ` after ${text(last)} ${placeOf(last)}` : '';
  const { mode } = mend.instruction;
  return `Send ${text(mend)}${when}${mode ? `, in the mode '${mode.text}'` : ''}.`;
}

/** Which commands left a register as it is on each side, and what the other side should send. */
export function explain(name: string, working: Side, other: Side, scratch: ScratchChip): Explanation {
  const causeOf = (command: SentCommand | undefined, { registers }: Side): LastWrite | null => {
    if (!command) return null;
    const { instruction, bytes, line, timeNs, before } = command;
    const undone = scratch.after(before, bytes)[name] !== registers[name];
    return { bytes, instruction: instructionText(instruction, bytes), line, timeNs, undone };
  };
  const [theirs, mine] = [working, other].map((side) => lastToWrite(name, side, scratch));
  const causes = { working: causeOf(theirs, working), other: causeOf(mine, other) };
  const known = [theirs, mine].filter((command) => command !== undefined);
  const mend = findMend(name, working, known, other.registers[name], scratch);
  const order = scratch.steersData(name) ? ' It must come before the picture data.' : '';
  return { causes, bytes: mend?.bytes ?? [], fix: wordFix(mend, mine, causes.other?.undone ?? false) + order };
}
