import { atPlace } from '../../../sim/text/input-error.js';
import { formatHz } from '../../../sim/text/quantities.js';
import type { ByteSource, Capture, CaptureEnd, CaptureSettings, ChangeSink } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { readBody } from '../text-body.js';
import { SECOND } from '../time-units.js';
import { CsvBody } from './body.js';
import { identifyColumns } from './columns.js';
import { layoutOf } from './layouts/index.js';
import { PeriodFinder } from './period-finder.js';
import { readTableHead } from './table-head.js';
import { chooseTimeScale, originAssumption } from './time-scale.js';

/** Opens a table of levels or volts, with a row for each sample or for each change. */
export function openCsv(source: ByteSource, settings: CaptureSettings): Capture {
  const head = readTableHead(source);
  const firstRow = new LineWindow(source).place(head.firstRowOffset);
  const layout = layoutOf(head, settings.sampleRate);
  const found = atPlace(firstRow, () => identifyColumns(source, head, layout, settings));
  const { steps, signals } = found;
  // Whole numbers with no unit are not taken for seconds.
  const stepPs = steps?.step && (found.time?.unitPs || steps.step < 1) && steps.step * (found.time?.unitPs ?? SECOND);
  const statedRate = settings.sampleRate ?? layout.sampleRate ?? head.sampleRate;
  const rate = statedRate ?? (stepPs && stepPs >= 1 ? SECOND / stepPs : undefined);
  const countsRows = rate !== undefined && steps?.isBlurred;
  const columns = countsRows ? { ...found, time: undefined } : found;
  const scale = atPlace(firstRow, () => chooseTimeScale(source, head, columns.time, rate));
  const table = { delimiter: head.delimiter, layout, columns, scale };

  function play(sink: ChangeSink): CaptureEnd {
    const window = new LineWindow(source, head.firstRowOffset);
    return readBody(window, new CsvBody(window, table, sink), sink, layout.timeDoubt);
  }

  const samplePeriod = rate ? SECOND / rate : periodOfStamps(play);
  const assumptions = [
    ...columns.assumptions,
    ...scale.assumptions,
    layout.timeDoubt,
    layout.startPs && originAssumption(layout.startPs),
    countsRows && `The times have too few digits to tell the rows apart, so each row is a sample at ${formatHz(rate)}.`,
    !rate &&
      samplePeriod > 0 &&
      `The file states no sample rate. The slowest that fits its times is ${formatHz(SECOND / samplePeriod)}.`,
  ];
  return {
    file: source.name,
    format: layout.format,
    signals,
    channels: signals[signals.length - 1].channel + 1,
    samplePeriod,
    originPs: layout.startPs ?? scale.originPs,
    assumptions: assumptions.filter((text) => typeof text === 'string'),
    levelAssumptions: columns.assumptions,
    unknownIsGap: layout.unknownIsGap,
    play,
  };
}

function periodOfStamps(play: Capture['play']): number {
  const finder = new PeriodFinder();
  play(finder);
  return finder.period;
}
