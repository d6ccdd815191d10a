import type { Chip } from '../../sim/contract.js';
import { formatTime } from '../../sim/text/quantities.js';
import { PinLog } from '../../sim/trace/pin-log.js';
import { counted } from '../page.js';
import { button, el, panel, switchTheme } from '../shared/dom.js';
import { severityBadges } from '../shared/findings.js';
import { Splitter } from '../shared/split.js';
import type { TraceDocument } from '../trace-page.js';
import { keepInAddress } from './address.js';
import { onThemeChange, readColours } from './colours.js';
import { bindKeys } from './keys.js';
import { layOut } from './layout.js';
import { Run } from './model/run.js';
import { findingPanel } from './panels/findings.js';
import { glassPanel } from './panels/glass.js';
import { instructionPanel } from './panels/instructions.js';
import { ramPanel } from './panels/ram.js';
import { registerPanel } from './panels/registers.js';
import { Review } from './review.js';
import { readouts } from './waves/readouts.js';
import { toolbar } from './waves/toolbar.js';
import { Waves } from './waves/waves.js';

function topBar(review: Review, help: HTMLDialogElement): HTMLElement {
  const { run, document: trace } = review;
  const { devices } = review.moment.board;
  const facts = [
    run.chip.description.name.toUpperCase() +
      (devices.length > 1 && !run.chip.description.module ? ` x ${devices.length}` : ''),
    trace.board.bus,
    formatTime(run.inputEnd - run.from),
    counted(run.bus.bytes.count, 'byte'),
  ];
  return el(
    'header.top',
    {},
    el('span.brand', {}, 'stnsim'),
    el('h1', {}, trace.name),
    el('span.dim.grow.summary', { title: facts.join(' · ') }, facts.join(' · ')),
    ...severityBadges(trace.findings, ['error', 'warning', 'note'], 'no findings'),
    button('Theme', 'Light or dark (T)', switchTheme),
    button('Keys', 'Mouse and keys (?)', () => help.showModal()),
  );
}

function showLine(review: Review, line: number): void {
  const span = review.run.spanOfLine(line);
  review.frame(span, 1);
  review.addMarker(span.from);
  review.goTo(span.to);
}

function banners(review: Review): HTMLElement[] {
  const { banner, notice, line } = review.document;
  const source = line && `Line ${line}: ${review.scriptLines[line - 1]?.slice(0, 60) ?? ''}`;
  const link = line && source ? button(source, 'Go to this step', () => showLine(review, line)) : undefined;
  return [
    ...(banner ? [el('p.banner.error', { id: 'banner' }, el('span', {}, banner), link)] : []),
    ...(notice ? [el('p.banner.note', { id: 'notice' }, notice)] : []),
  ];
}

/** Turns the whole of this window into the review page. The window needs the styles of `page` and of style.css. */
export function showReview(chip: Chip, trace: TraceDocument, pinLog: Uint8Array): void {
  const review = new Review(new Run(chip, trace, new PinLog(pinLog, trace.count)), trace);
  const waves = new Waves(review);
  const help = bindKeys(review, waves);
  const panels = {
    waveforms: panel('waveforms', 'Waveforms', toolbar(review, waves), waves.element, readouts(review)),
    instructions: instructionPanel(review),
    findings: findingPanel(review),
    registers: registerPanel(review),
    glass: glassPanel(review),
    rams: review.moment.board.devices.map(({ index }) => ramPanel(review, index)),
  };
  const splitter = new Splitter(() => review.changed());
  const hasFaults = trace.findings.some(({ severity }) => severity !== 'note');
  document.body.replaceChildren(
    topBar(review, help),
    ...banners(review),
    layOut(splitter, panels, hasFaults ? 'Findings' : 'Glass'),
    help,
  );
  onThemeChange(() => {
    review.colours = readColours();
    review.changed();
  });
  if (review.document.line) showLine(review, review.document.line);
  keepInAddress(review, splitter);
}
