import { atPlace } from '../../../sim/text/input-error.js';
import { formatHz } from '../../../sim/text/quantities.js';
import type { ByteSource, Capture, CaptureEnd, ChangeSink } from '../capture.js';
import { LineWindow } from '../line-window.js';
import { readBody } from '../text-body.js';
import { CsvBody } from './body.js';
import { identifyColumns } from './columns.js';
import { PeriodFinder } from './period-finder.js';
import { readTableHead } from './table-head.js';
import { chooseTimeScale } from './time-scale.js';

/** Opens a table of levels, with a row for each sample or for each change. */
export function openCsv(source: ByteSource, givenRate?: number): Capture {
  const head = readTableHead(source);
  const rate = givenRate ?? head.sampleRate;
  const firstRow = new LineWindow(source).place(head.firstRowOffset);
  const columns = atPlace(firstRow, () => identifyColumns(head));
  const scale = atPlace(firstRow, () => chooseTimeScale(source, head, columns, rate));

  function play(sink: ChangeSink): CaptureEnd {
    const window = new LineWindow(source, head.firstRowOffset);
    return readBody(window, new CsvBody(window, head.delimiter, columns, scale, sink), sink);
  }

  const samplePeriod = rate ? 1e12 / rate : periodOfStamps(play);
  const assumptions = [...scale.assumptions];
  if (!rate && samplePeriod > 0)
    assumptions.push(
      `The file states no sample rate. The slowest that fits its times is ${formatHz(1e12 / samplePeriod)}.`,
    );
  const signals = [...columns.pins.map(({ signal }) => signal), ...columns.others].sort(
    (a, b) => a.channel - b.channel,
  );
  return {
    file: source.name,
    format: 'CSV',
    signals,
    channels: signals[signals.length - 1].channel + 1,
    samplePeriod,
    originPs: scale.originPs,
    assumptions,
    unknownIsGap: /^time ?\[s\]$/i.test(head.headings[0] ?? ''),
    play,
  };
}

function periodOfStamps(play: Capture['play']): number {
  const finder = new PeriodFinder();
  play(finder);
  return finder.period;
}
