// Puts a pin map into words.
import { framingOf } from '../../../sim/buses/index.js';
import type { Capture, CaptureSignal } from '../capture.js';
import type { Survey } from '../survey.js';
import { shellSafe } from './map-option.js';
import type { PinMap } from './pin-map.js';
import { BYTE, isDataPin, isSignalBit, type SignalBit, type Source, type Terminal } from './terminals.js';

/** The pins that a signal is taken for. A vector that is the whole data bus is `DB`. */
export function pinsOn(signal: CaptureSignal, map: PinMap): Record<'known' | 'guessed', string[]> {
  const terminals = [...map.wires].flatMap(([terminal, source]) =>
    isSignalBit(source) && source.signal === signal ? terminal : [],
  );
  const namesOf = (guessed: boolean): string[] => {
    const names = terminals.filter((terminal) => map.guessed.includes(terminal) === guessed).map(({ name }) => name);
    return names.length === BYTE && names.every(isDataPin) ? ['DB'] : names;
  };
  return { known: namesOf(false), guessed: namesOf(true) };
}

/** The wires as `--map` takes them. */
export function mapText(map: PinMap, separator = ','): string {
  const wired = map.terminals.flatMap((terminal): [Terminal, Source][] => {
    const source = map.wires.get(terminal);
    return source === undefined ? [] : [[terminal, source]];
  });
  const bus = wholeBusText(wired.filter(([{ name }]) => isDataPin(name)).map(([, source]) => source));
  const pairs = wired.map(([{ name }, source]) =>
    bus && isDataPin(name) ? `DB=${bus}` : `${name}=${sourceText(source)}`,
  );
  return [...new Set(pairs)].join(separator);
}

/** The flags that select this map, ready for a POSIX shell or cmd.exe, which knows only double quotes. */
export function mapFlags(map: PinMap): string {
  const text = mapText(map);
  return `--bus ${map.bus.name} --map ${/^[\w=,./-]+$/.test(text) ? text : `"${shellSafe(text)}"`}`;
}

/** What to tell a user whose capture's names leave the pins open. */
export function mapAdvice(map: PinMap): string {
  if (map.wires.size === 0) return 'No line in the capture changes, so there is nothing to guess from.';
  const lacking = map.terminals.filter(
    (terminal) =>
      (terminal.tie === undefined || terminal.isModuleSelect) &&
      !map.wires.has(terminal) &&
      (terminal.job !== 'address' || framingOf(map.bus).hasAddressPin),
  );
  const rest = lacking.length > 0 ? `\nNo signal looks like ${lacking.map(({ name }) => name).join(', ')}.` : '';
  return `This is a guess from the signals' names and activity.\nCheck it, and add it to the command:\n  ${mapFlags(map)}${rest}`;
}

/** A table of the signals, the busiest `most` of them if there are more. */
export function signalTable({ signals }: Capture, { changes }: Survey, map: PinMap, most = signals.length): string[] {
  const busiest = new Set(signals.toSorted((a, b) => changes[b.channel] - changes[a.channel]).slice(0, most));
  const shown = signals.filter((signal) => busiest.has(signal));
  const nameWidth = Math.min(
    48,
    shown.reduce((widest, { name }) => Math.max(widest, name.length), 'Signal'.length),
  );
  const line = (name: string, width: string, count: string, pin: string): string =>
    `${name.padEnd(nameWidth)}  ${width.padStart(4)}  ${count.padStart(9)}  ${pin}`.trimEnd();
  const rows = shown.map((signal) => {
    const { known, guessed } = pinsOn(signal, map);
    const pins = [...known, ...guessed.map((name) => `${name}?`)].join(' ');
    return line(signal.name, String(signal.width || '-'), String(changes[signal.channel]), pins);
  });
  if (shown.length < signals.length)
    rows.push(`…and ${signals.length - shown.length} quieter ones, which stnsim signals lists.`);
  return [line('Signal', 'Bits', 'Changes', 'Pin'), ...rows];
}

function indexOf({ signal, offset }: SignalBit): number {
  return signal.left < signal.right ? signal.right - offset : signal.right + offset;
}

function sourceText(source: Source): string {
  if (!isSignalBit(source)) return source ? 'high' : 'low';
  return `${source.inverted ? '~' : ''}${source.signal.name}${source.signal.width > 1 ? `[${indexOf(source)}]` : ''}`;
}

/** `name[7:0]`, if the eight are one vector's bits or a numbered family, in order. */
function wholeBusText(sources: readonly Source[]): string | undefined {
  const parts = sources.map((source) => /^(.*\D)(?:\[(\d+)\]|(\d+))$/.exec(sourceText(source)));
  const numbers = parts.map((part) => Number(part?.[2] ?? part?.[3]));
  const inOrder = parts.every((part, i) => part?.[1] === parts[0]?.[1] && numbers[i] === numbers[0] + i);
  return sources.length === BYTE && inOrder ? `${parts[0]?.[1].trimEnd()}[${numbers[7]}:${numbers[0]}]` : undefined;
}
