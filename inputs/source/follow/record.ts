import { InputError } from '../../../sim/text/input-error.js';
import { MAX_SENT_BYTES } from '../limits.js';
import type { ByteKind } from '../names.js';
import type { Unknown } from './values.js';

export interface SentByte {
  readonly is: 'byte';
  readonly line: number;
  readonly value: number | Unknown;
  /** Absent if nothing said which it is. */
  readonly kind?: ByteKind;
  /** The call or register that took it. */
  readonly by: string;
  /** Set if the helper had two arguments, of which the other may be the command/data flag. */
  readonly pair?: readonly [number | Unknown, number | Unknown];
}

export type PasteEvent =
  | SentByte
  | { readonly is: 'wait'; readonly line: number; readonly picoseconds: number }
  | { readonly is: 'reset'; readonly line: number };

/** Something that the paste leaves open, and what was done about it. */
interface Doubt {
  readonly line: number;
  readonly message: string;
  readonly fix: string;
}

/** What following a paste has found so far. */
export class PasteRecord {
  events: PasteEvent[] = [];
  bytes = 0;
  /** Names, under what they were taken for. */
  readonly taken = new Map<string, Set<string>>();
  /** Calls that are not in the paste and whose names say nothing, with how often each got one byte. */
  readonly passedOver = new Map<string, number>();
  readonly doubts = new Map<string, Doubt>();
  readonly followed = new Set<string>();

  add(event: PasteEvent): void {
    if (event.is === 'byte') this.bytes++;
    if (this.events.push(event) > MAX_SENT_BYTES)
      throw new InputError(`the code sends more than the limit of ${MAX_SENT_BYTES} bytes.`, { line: event.line });
  }

  /** Notes what a name was taken for, so that the user can be told. */
  take(name: string, meaning: string): void {
    this.taken.set(meaning, (this.taken.get(meaning) ?? new Set<string>()).add(name));
  }

  doubt(line: number, message: string, fix = ''): void {
    if (!this.doubts.has(message)) this.doubts.set(message, { line, message, fix });
  }
}
