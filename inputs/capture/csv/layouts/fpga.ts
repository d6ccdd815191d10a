// The logic analysers that FPGA tools build into a design.

import { formatTime } from '../../../../sim/text/quantities.js';
import { radixNamed } from '../../settings.js';
import { NANOSECOND, SECOND } from '../../time-units.js';
import { numberIn } from '../cells.js';
import { type Heading, type LayoutReader, plainHeadings } from './layout.js';

const RANGE = /^(.*)\[(\d+)\.\.(\d+)\]$/;

export const vivadoLayout: LayoutReader = (head) => {
  if (!head.headings.some((text) => /^sample in buffer$/i.test(text))) return undefined;
  const radixes = head.above.findLast((cells) => cells.some((cell) => /^radix -/i.test(cell))) ?? [];
  const windowColumn = head.headings.findIndex((text) => /^sample in window$/i.test(text));
  const headings = plainHeadings(head).map(({ text, time }, index): Heading => {
    if (time) return { text, time };
    if (index === windowColumn || text === 'TRIGGER' || (index === 2 && /^trigger$/i.test(text)))
      return { text, use: 'skipped' };
    const radix = radixNamed(radixes[index] ?? '');
    const isText = radix === undefined && /ascii|real/i.test(radixes[index] ?? '');
    // Synthesis names the net of a pin after its buffer.
    const unbuffered = text.replace(/_(I|O|IO)BUF(?=(\[.*\])?$)/i, '');
    const alias = unbuffered === text ? undefined : unbuffered.replace(/\[\d+:\d+\]$/, '');
    return { text, radix, alias, scope: scopeOf(text, '/'), use: isText ? 'unread' : undefined };
  });
  return { format: 'Vivado ILA CSV', headings, windowColumn: windowColumn < 0 ? undefined : windowColumn };
};

export const signalTapLayout: LayoutReader = (head, givenRate) => {
  if (!/^time unit:/i.test(head.headings[0] ?? '')) return undefined;
  const groups = new Map(
    head.above.flatMap((cells) => (cells[0].endsWith('=') ? [[cells[0].slice(0, -1).trim(), cells] as const] : [])),
  );
  const columns = new Set(head.headings);
  // A bus comes both as a word and as bits, and only one of them may be a signal.
  const spareBits = new Set<string>();
  const headings = plainHeadings(head).map(({ text, time }): Heading => {
    if (time) return { text, time, use: givenRate ? 'skipped' : undefined };
    const scope = scopeOf(text, '|');
    const [, name, left, right] = RANGE.exec(text) ?? [];
    if (name === undefined) return { text, scope, use: groups.has(text) ? 'skipped' : undefined };
    const radix = radixNamed(groups.get(text)?.at(-1) ?? '');
    const bits = [...columns].filter((column) => column.startsWith(`${name}[`) && !RANGE.test(column));
    // Only in hex is a word sure to be a plain number, and not signed or a letter.
    if (bits.length > 0 && (radix !== 16 || bits.length > 32)) return { text, use: 'skipped' };
    for (const bit of bits) spareBits.add(bit);
    return { text: `${name}[${left}:${right}]`, scope, radix };
  });

  const [first, second] = head.firstRows.map(([stamp = '']) => numberIn(stamp));
  const periodPs = (second - first) * (headings[0].time?.unitPs ?? Number.NaN);
  const isUnlikely = !givenRate && (periodPs <= NANOSECOND || periodPs >= SECOND);
  return {
    format: 'SignalTap CSV',
    headings: headings.map((heading) => (spareBits.has(heading.text) ? { ...heading, use: 'skipped' } : heading)),
    sampleRate: periodPs >= 1 && Number.isFinite(periodPs) ? SECOND / periodPs : undefined,
    timeDoubt: isUnlikely
      ? `The samples are ${formatTime(periodPs)} apart, so SignalTap was probably not told the clock's period. Give the clock's rate, as in --set sample-rate=50M.`
      : undefined,
    skipsUnknownRows: true,
    unknownIsGap: true,
  };
};

function scopeOf(name: string, separator: string): string {
  return name.slice(0, Math.max(name.lastIndexOf(separator), 0));
}
