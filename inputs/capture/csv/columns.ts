import { InputError } from '../../../sim/text/input-error.js';
import type { ByteSource, CaptureSettings, CaptureSignal } from '../capture.js';
import { MAX_VOLTAGE_COLUMNS } from '../limits.js';
import { type Column, signalColumns, WIDEST_BUS } from './column-kinds.js';
import { StepSurvey, surveyColumns } from './column-survey.js';
import type { Layout } from './layouts/layout.js';
import { RadixSurvey } from './radix.js';
import type { TableHead } from './table-head.js';
import { chooseThresholds, type Threshold, VoltsSurvey } from './thresholds.js';
import type { TimeHeading } from './time-column.js';

/** A column of one pin's levels or volts, or of a bus's values. Its index is its signal's channel. */
interface PinColumn {
  readonly signal: CaptureSignal;
  /** How a bus's value with no prefix is read. */
  readonly radix: number;
  readonly threshold: Threshold | undefined;
}

export interface Columns {
  readonly time?: TimeHeading & { readonly index: number };
  /** How the times of a table of volts are spaced. */
  readonly steps?: StepSurvey;
  readonly pins: readonly PinColumn[];
  /** The pins, their second names, and what is listed but not read. */
  readonly signals: readonly CaptureSignal[];
  readonly assumptions: readonly string[];
}

/** Says what each column holds. Where volts or a radix must be judged, it reads the whole table for that. */
export function identifyColumns(
  source: ByteSource,
  head: TableHead,
  layout: Layout,
  settings: CaptureSettings,
): Columns {
  const times = layout.headings.flatMap(({ time, use }, index) => (time && !use ? { ...time, index } : []));
  const time = times.find(({ countsSamples }) => !countsSamples) ?? times.at(-1);
  const columns = signalColumns(head, layout, settings);
  const voltsSurveys = voltsSurveysOf(columns);
  const radixSurveys = columns
    .filter(({ kind, radix, signal }) => kind === 'bus' && (!(settings.radix ?? radix) || signal.width === 0))
    .map(({ signal }) => new RadixSurvey(signal.channel));
  const steps = time && !time.countsSamples && voltsSurveys.length > 0 ? new StepSurvey(time.index) : undefined;
  surveyColumns(source, head, [...voltsSurveys, ...radixSurveys, ...(steps ? [steps] : [])]);

  const { thresholds, assumptions } = thresholdsOf(voltsSurveys, layout, settings);
  const pins: PinColumn[] = [];
  const signals: CaptureSignal[] = [];
  for (const column of columns) {
    let { signal, radix } = column;
    const threshold = thresholds.get(signal.channel);
    const survey = radixSurveys.find(({ index }) => index === signal.channel);
    if (survey && signal.width === 0) signal = { ...signal, width: survey.width, left: survey.width - 1 };
    radix = settings.radix ?? radix;
    if (survey && !radix) {
      const judged = survey.judge(signal.name, signal.width);
      radix = judged.radix;
      if (judged.assumption) assumptions.push(judged.assumption);
    }
    const isSpareAnalog =
      column.startsAnalog &&
      !threshold &&
      !voltsSurveys.some(({ index, onlyBits }) => index === signal.channel && onlyBits);
    if (column.kind === 'unread' || isSpareAnalog || signal.width > WIDEST_BUS)
      signal = { ...signal, width: 0, left: 0, right: 0 };
    else pins.push({ signal, radix: radix ?? 10, threshold });
    signals.push(signal);
    if (column.heading.alias && signal.width > 0) signals.push({ ...signal, name: column.heading.alias });
  }

  if (pins.length === 0) throw new InputError('no column holds levels of 0 and 1, or volts.');
  if (thresholds.size === 0 && (settings.threshold ?? settings.hysteresis) !== undefined)
    assumptions.push('No column holds volts, so the threshold and hysteresis that were given are not used.');
  if (settings.radix && !columns.some(({ kind }) => kind === 'bus'))
    assumptions.push('No column is a bus, so the radix that was given is not used.');
  return { time, steps: thresholds.size > 0 ? steps : undefined, pins, signals, assumptions };
}

/** Beside a column of volts, one that starts with a plain 0 may hold volts too. */
function voltsSurveysOf(columns: readonly Column[]): VoltsSurvey[] {
  const count = columns.filter(({ kind }) => kind === 'volts').length;
  if (count > MAX_VOLTAGE_COLUMNS)
    throw new InputError(`the table is past the limit of ${MAX_VOLTAGE_COLUMNS} columns of volts.`);
  return columns
    .filter(({ kind }) => kind === 'volts' || (kind === 'levels' && count > 0))
    .map(({ signal, heading }) => new VoltsSurvey(signal.channel, signal.name, heading.unitVolts ?? 1));
}

/** The threshold of each column, by its index. Analog channels beside an analyser's digital ones get none, unless the user asks. */
function thresholdsOf(
  surveys: readonly VoltsSurvey[],
  layout: Layout,
  settings: CaptureSettings,
): { thresholds: Map<number, Threshold>; assumptions: string[] } {
  const analog = surveys.filter(({ onlyBits }) => !onlyBits);
  const hasDigital = surveys.some(({ onlyBits, hasOne }) => onlyBits && hasOne);
  if (analog.length === 0 || (hasDigital && !layout.isOscilloscope && settings.threshold === undefined))
    return { thresholds: new Map(), assumptions: [] };
  const { thresholds, assumption } = chooseThresholds(analog, settings);
  return { thresholds: new Map(analog.map(({ index }, at) => [index, thresholds[at]])), assumptions: [assumption] };
}
