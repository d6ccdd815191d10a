import { button, el, onDrag, setText } from '../dom.js';
import type { Review } from '../review.js';
import { drawCursors, drawGrid, drawOverview, drawRuler, drawTimingMiss } from './overlays.js';
import { Pen } from './pen.js';
import { allRows, decodedRows, type Row } from './rows.js';

const SNAP_PIXELS = 5;
const ROW_PADDING = 3;
const ZOOM_PER_PIXEL = 1.003;
const PIXELS_PER_WHEEL_LINE = 30;

/** The waveforms, with their names, their ruler and the strip that shows the whole run. */
export class Waves {
  readonly element: HTMLElement;
  private readonly overview = el('canvas.overview', { title: 'The whole run. Drag to move the view.' });
  private readonly ruler = el('canvas.ruler', { title: 'Drag to pan' });
  private readonly canvas = el('canvas.lanes', { role: 'img', ariaLabel: 'Waveforms' });
  private readonly names = el('div.names');
  private readonly decoded: readonly Row[];
  private rows: readonly Row[] = [];
  private labels: readonly HTMLElement[] = [];
  private shownFor: readonly unknown[] = [];
  private selected = 'byte';

  constructor(private readonly review: Review) {
    this.decoded = decodedRows(review);
    const heading = el('div.heading.dim', {}, el('span', {}, 'Signal'), el('span', {}, 'At cursor'));
    this.element = el(
      'div.waves',
      {},
      el('div.axis', {}, heading, el('div', {}, this.overview, this.ruler)),
      el('div.rows', {}, this.names, this.canvas),
    );
    this.listen();
    new ResizeObserver(() => review.changed()).observe(this.canvas);
    review.onChange(() => this.paint());
  }

  selectRow(step: 1 | -1): void {
    const index = this.rows.findIndex(({ label }) => label === this.selected) + step;
    this.selected = this.rows[index]?.label ?? this.selected;
    this.labels[index]?.scrollIntoView({ block: 'nearest' });
    this.review.changed();
  }

  /** Moves the cursor to the next change of a row. */
  stepEdge(direction: 1 | -1, of = this.selected): void {
    const row = this.rows.find(({ label }) => label === of);
    const time = row?.edges()?.edgeFrom(this.review.cursor, direction);
    if (time !== undefined) this.review.goTo(time);
  }

  private listen(): void {
    const { review, canvas, ruler, overview } = this;
    const pan = (down: PointerEvent): ((move: PointerEvent) => void) => {
      const { view, span } = review;
      return ({ clientX }) => review.setView(view.from - ((clientX - down.clientX) * span) / canvas.clientWidth, span);
    };
    onDrag(ruler, pan);
    onDrag(canvas, (down) => {
      if (down.button === 1 || down.altKey) return pan(down);
      const row = this.rows[this.labels.findIndex((label) => label.getBoundingClientRect().bottom > down.clientY)];
      this.selected = row?.label ?? this.selected;
      return (move) => review[down.shiftKey ? 'setMarker' : 'setCursor'](this.snap(this.timeAt(move), row));
    });
    onDrag(overview, () => ({ offsetX }) => {
      const { run, span } = review;
      review.setView(run.from + ((run.to - run.from) * offsetX) / overview.clientWidth - span / 2, span);
    });
    for (const each of [canvas, ruler])
      each.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
  }

  private wheel(event: WheelEvent): void {
    const { review } = this;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
    const [across, down] = [event.deltaX * unit, event.deltaY * unit];
    event.preventDefault();
    if (event.shiftKey || Math.abs(across) > Math.abs(down))
      review.setView(review.view.from + ((across || down) * review.span) / this.canvas.clientWidth, review.span);
    else review.zoom(ZOOM_PER_PIXEL ** down, this.timeAt(event));
  }

  private timeAt({ offsetX }: MouseEvent): number {
    return this.review.view.from + (offsetX * this.review.span) / this.canvas.clientWidth;
  }

  private snap(time: number, row: Row | undefined): number {
    const reach = (SNAP_PIXELS * this.review.span) / this.canvas.clientWidth;
    const edges = [row?.edges()?.edgeFrom(time + 1, -1), row?.edges()?.edgeFrom(time, 1)];
    const near = edges.filter((edge) => edge !== undefined).filter((edge) => Math.abs(edge - time) <= reach);
    return near.sort((a, b) => Math.abs(a - time) - Math.abs(b - time))[0] ?? time;
  }

  private labelOf({ label, height, colour, signal, scale }: Row): HTMLElement {
    const select = (): void => {
      this.selected = label;
      this.review.changed();
    };
    const element = el(
      'div.name.mono',
      { onclick: select },
      el('span.label', { title: signal?.path ?? label }, label),
      el('span.value'),
      signal && button('×', `Remove ${label}`, () => this.review.toggleSignal(signal)),
      scale && el('span.scale', {}, ...scale.map((name) => el('i', {}, name))),
    );
    element.dataset.row = label;
    element.style.cssText = `height: ${height}px; --tone: var(--${colour})`;
    return element;
  }

  private rebuild(): void {
    const { review } = this;
    const before = new Set(this.rows.map(({ label }) => label));
    this.shownFor = [review.signals, review.pixelSignals];
    this.rows = allRows(review, this.decoded);
    this.labels = this.rows.map((row) => this.labelOf(row));
    this.names.replaceChildren(...this.labels);
    this.canvas.style.height = `${this.rows.reduce((sum, { height }) => sum + height, 0)}px`;
    const added = this.rows.findLastIndex(({ label }) => before.size > 0 && !before.has(label));
    if (added >= 0)
      this.labels[this.rows[added].signal ? added : this.rows.length - 1].scrollIntoView({ block: 'nearest' });
  }

  private paint(): void {
    const { review } = this;
    const { view, colours, run } = review;
    if (this.shownFor[0] !== review.signals || this.shownFor[1] !== review.pixelSignals) this.rebuild();
    if (this.canvas.clientWidth === 0) return;
    const pen = new Pen(this.canvas, view, colours);
    drawGrid(pen);
    let [top, busBottom] = [0, 0];
    for (const row of this.rows) {
      if (row.label === this.selected) pen.use('accent', 0.06).box(0, top, pen.width, row.height);
      if (row === this.decoded[0]) busBottom = top;
      row.draw(pen, { top: top + ROW_PADDING, bottom: top + row.height - ROW_PADDING + 1 });
      top += row.height;
    }
    drawCursors(pen, review);
    drawTimingMiss(pen, review, busBottom);
    drawRuler(new Pen(this.ruler, view, colours), review);
    drawOverview(new Pen(this.overview, { from: run.from, to: run.to + 1 }, colours), review);
    for (const [index, row] of this.rows.entries()) {
      this.labels[index].classList.toggle('selected', row.label === this.selected);
      setText(this.labels[index].children[1], row.valueAtCursor());
    }
  }
}
