import { InputError } from '../../../sim/text/input-error.js';
import { formatTime } from '../../../sim/text/quantities.js';
import type { ByteSource } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { GIVE_SAMPLE_RATE } from '../sample-rate.js';
import { SECOND } from '../time-units.js';
import type { Columns } from './columns.js';
import { CsvRow } from './row.js';
import type { TimeScale } from './table.js';
import type { TableHead } from './table-head.js';
import { StampReader } from './time-column.js';

/** Stamps that start later than this are a clock's reading, not the time since the capture began. */
const LATEST_START_PS = 3600 * SECOND;
const ROWS_LOOKED_AT = 64;

interface ChosenScale extends TimeScale {
  readonly originPs: number;
  readonly assumptions: readonly string[];
}

/** Works out what the time column counts, or that rows are samples. */
export function chooseTimeScale(
  source: ByteSource,
  head: TableHead,
  time: Columns['time'],
  rate?: number,
): ChosenScale {
  if (!time || time.countsSamples) {
    if (!rate) throw new InputError(`the table has no column of times and states no sample rate. ${GIVE_SAMPLE_RATE}`);
    const origin = time ? Math.min(0, firstStamps(source, head, time.index).stamps[0]) : 0;
    return { origin, unitPs: SECOND / rate, originPs: (origin * SECOND) / rate, assumptions: [] };
  }

  const { stamps, dated } = firstStamps(source, head, time.index);
  const whole = !dated && stamps.every(Number.isInteger);
  if (time.bySigrok && rate && whole) return sigrokScale(stamps, rate, time.unitPs);
  if (!time.unitPs && whole)
    throw new InputError(
      `the times have no unit. Head them like Time [ns], or if sigrok wrote them it takes the sample rate. ${GIVE_SAMPLE_RATE}`,
    );

  const unitPs = dated ? SECOND : (time.unitPs ?? SECOND);
  const assumptions = time.unitPs || dated ? [] : ['The times have no unit, and are taken as seconds.'];
  if (seemGrouped(head.firstRows.map((cells) => cells[time.index] ?? '')))
    assumptions.push(
      'Times like 1,000 or 1.000 are read as fractions. If those are thousands, save them with no separator.',
    );
  const startPs = stamps[0] * unitPs;
  if (dated) return { origin: stamps[0], unitPs, originPs: 0, assumptions };
  if (startPs >= 0 && startPs < LATEST_START_PS) return { origin: 0, unitPs, originPs: 0, assumptions };
  assumptions.push(originAssumption(startPs));
  return { origin: stamps[0], unitPs, originPs: Math.round(startPs), assumptions };
}

export function originAssumption(startPs: number): string {
  return `Times count from the first row, which the file puts at ${formatTime(startPs)}.`;
}

/** Whether times like 1,000 may be thousands: all that have a separator have three digits after it, and others have none. */
function seemGrouped(stamps: readonly string[]): boolean {
  const marked = stamps.filter((stamp) => /[.,]/.test(stamp));
  return (
    marked.length < stamps.length &&
    (marked.length > 3 || marked.some((stamp) => stamp.endsWith('0'))) &&
    marked.every((stamp) => /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(stamp))
  );
}

/**
 * sigrok counts in the coarsest of ms, µs, ns… that is no longer than a sample. It adds a truncated period for each
 * sample, so its times drift: at 24 MHz they are a count of samples times 41.
 */
function sigrokScale(stamps: readonly number[], rate: number, statedUnitPs?: number): ChosenScale {
  let unitPs = SECOND;
  while (unitPs > SECOND / rate) unitPs /= 1000;
  const step = Math.floor(SECOND / unitPs / rate);
  const stepped = (statedUnitPs ?? unitPs) === unitPs && stamps.every((stamp) => stamp % step === 0);
  return {
    origin: stamps[0] === step || stamps[0] < 0 ? stamps[0] : 0,
    unitPs: stepped ? SECOND / rate / step : (statedUnitPs ?? unitPs),
    originPs: 0,
    assumptions: [],
  };
}

function firstStamps(source: ByteSource, head: TableHead, column: number): { stamps: number[]; dated: boolean } {
  const window = new LineWindow(source, head.firstRowOffset);
  const row = new CsvRow(window, head.delimiter);
  const reader = new StampReader(column);
  const stamps: number[] = [];
  try {
    for (let lines = 0; lines < ROWS_LOOKED_AT && window.hasText(); lines++, window.at = row.next) {
      row.split();
      if (row.count > column) stamps.push(reader.read(row));
    }
  } catch (error) {
    // A fault in a later row is reported, with its own line, when the body is read.
    if (stamps.length === 0) throw error;
  }
  if (stamps.length === 0) throw new InputError('this row has no time.');
  return { stamps, dated: reader.sawDate };
}
