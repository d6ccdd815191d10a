import { SECOND } from '../../time-units.js';
import { numberIn } from '../cells.js';
import type { TableHead } from '../table-head.js';
import { type TimeHeading, timeHeading } from '../time-column.js';
import { isSideBySide, SIDE_TIME_COLUMN } from '../value-rows.js';
import { type Heading, type LayoutReader, plainHeadings } from './layout.js';

const FORMAT = 'oscilloscope CSV';
const UNIT = /^[[(]?(m?)(?:v|volts?|voltage|value)[\])]?$/i;
const CHANNEL = /^(ch|c|channel ?)[1-8a-h] ?(\(?m?v\)?|in m?v)?$/i;
/** Older Tektronix scopes repeat their settings, a time and a voltage for each channel. */
const TEKTRONIX_GROUP = 6;

/** A row of names, perhaps with a row of units below it and settings above. */
export const oscilloscopeLayout: LayoutReader = (head) => {
  const rows = head.above.filter((cells) => cells.length > 1);
  const last = rows.at(-1) ?? [];
  const hasUnits = head.channelNames.length === 0 && !last.includes('logic') && rows.length > 1 && UNIT.test(last[1]);
  const units = hasUnits && !/units?:?$/i.test(last[0]) ? last : [];
  const names = units.length > 0 ? rows[rows.length - 2] : head.headings;
  const setting = (pattern: RegExp): readonly string[] => rows.findLast(([first]) => pattern.test(first)) ?? [];
  const isKnown =
    units.length > 0 ||
    setting(/^vertical units?$/i).length > 0 ||
    names.some((name) => /^(tinc ?=|increment$)/i.test(name));
  if (!isKnown) return undefined;

  // Rigol gives the first time and the step in the header, beside the channels' names or below them.
  const stated = (name: string, label: string): number => {
    const inline = names.find((text) => new RegExp(`^${label} ?=`, 'i').test(text));
    const below = units[names.findIndex((text) => text.toLowerCase() === name)];
    return numberIn((inline?.split('=')[1] ?? below ?? '').trim().replace(/s$/, ''));
  };
  const [start, step] = [stated('start', 't0'), stated('increment', 'tinc')];
  const labels = setting(/^label$/i);
  const headings = plainHeadings(head, names).map((heading, index): Heading => {
    const { text } = heading;
    if (/^(start$|increment$|t0 ?=|tinc ?=)/i.test(text)) return { text, use: 'skipped' };
    if (index === 0 && !CHANNEL.test(text)) {
      if (!(step > 0))
        return { text, time: timeInUnit(units[0]) ?? timeOf(heading, setting(/^horizontal units?$/i)[1]) };
      return head.firstRows[0][0] ? { text, time: { countsSamples: true } } : { text, use: 'skipped' };
    }
    const [, one, other] = /^D(\d+) ?- ?D(\d+)$/i.exec(text) ?? [];
    if (one) return { text: `${text}[${Math.max(+one, +other)}:${Math.min(+one, +other)}]`, radix: 10 };
    const [, milli] = UNIT.exec(units[index] ?? '') ?? [];
    // Keysight heads a channel with its bare number.
    const alias = labels[index] || (/^\d$/.test(text) ? `CH${text}` : heading.alias);
    return { ...heading, alias, unitVolts: milli ? 1e-3 : heading.unitVolts };
  });
  return {
    format: FORMAT,
    headings,
    sampleRate: step > 0 && step < 1e3 && step >= 1e-12 ? Number((1 / step).toPrecision(9)) : undefined,
    startPs: step > 0 && Math.abs(start) < 1e3 ? Math.round(start * SECOND) : undefined,
    isOscilloscope: true,
  };
};

/** Older Tektronix and Siglent scopes put their settings in the first columns, beside the samples. */
export const sideBySideLayout: LayoutReader = ({ above, firstRows }) => {
  if (!isSideBySide(above, firstRows[0])) return undefined;
  const rows = [...above, ...firstRows];
  const isGrouped = firstRows[0][0] === firstRows[0][TEKTRONIX_GROUP];
  const sources = rows.find((cells) => /^source$/i.test(cells[0] ?? '')) ?? [];
  const names = rows.find((cells) => /^source$/i.test(cells[SIDE_TIME_COLUMN] ?? '')) ?? [];
  let channel = 0;
  const headings = firstRows[0].map((_, index): Heading => {
    const inGroup = isGrouped ? index % TEKTRONIX_GROUP : index;
    if (index === SIDE_TIME_COLUMN) return { text: '', time: { unitPs: SECOND } };
    if (inGroup <= SIDE_TIME_COLUMN || firstRows[0][index] === '') return { text: '', use: 'skipped' };
    channel++;
    const source = inGroup === SIDE_TIME_COLUMN + 1 ? sources[index - SIDE_TIME_COLUMN] : '';
    return { text: names[index] || source || `CH${channel}`, unitVolts: 1 };
  });
  return { format: FORMAT, headings, isOscilloscope: true };
};

/** Whether the first column, whatever its heading, rises like times beside what look like voltages. */
export function startsWithTimes({ firstRows }: TableHead): boolean {
  const isFraction = (text: string): boolean => Math.abs(numberIn(text) % 1) > 0;
  const stamps = firstRows.map(([stamp = '']) => numberIn(stamp)).filter(Number.isFinite);
  return (
    stamps.length > 2 &&
    stamps.every((stamp, row) => row === 0 || stamp > stamps[row - 1]) &&
    firstRows.some(([stamp = '']) => isFraction(stamp)) &&
    firstRows.some((cells) => cells.slice(1).some(isFraction))
  );
}

function timeInUnit(unit = ''): TimeHeading | undefined {
  const unitPs = timeHeading(`time ${unit.replace(/^second$/i, 's')}`)?.unitPs;
  return unitPs ? { unitPs } : undefined;
}

function timeOf({ time }: Heading, statedUnit?: string): TimeHeading {
  return time?.unitPs ? { unitPs: time.unitPs } : (timeInUnit(statedUnit) ?? {});
}
