import { button, el, onDrag, setText } from '../../shared/dom.js';
import type { Review } from '../review.js';
import { drawLanes, type Lane, stack } from './lanes.js';
import { drawOverview, drawRuler } from './overlays.js';
import { Pen } from './pen.js';
import type { Row } from './row.js';
import { allRows, decodedRows } from './rows.js';
import { canvasSurface } from './surface.js';
import { saveSvg } from './svg.js';

const SNAP_PIXELS = 5;
const LEAST_ROW_SHARE = 0.8;
const ZOOM_PER_PIXEL = 1.003;
const PIXELS_PER_WHEEL_LINE = 30;

/** The waveforms, with their names, their ruler and the strip that shows the whole run. */
export class Waves {
  readonly element: HTMLElement;
  private readonly overview = el('canvas.overview', { title: 'The whole run. Drag to move the view.' });
  private readonly ruler = el('canvas.ruler', { title: 'Drag to pan' });
  private readonly canvas = el('canvas.lanes', { role: 'img', ariaLabel: 'Waveforms' });
  private readonly names = el('div.names');
  private readonly scroller = el('div.rows', {}, this.names, this.canvas);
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
      this.scroller,
    );
    this.listen();
    new ResizeObserver(() => review.changed()).observe(this.scroller);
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

  saveSvg(): void {
    // The rows on the screen may be a frame behind.
    saveSvg(this.review, allRows(this.review, this.decoded));
  }

  /** How near in time the pointer must be to catch an edge or a marker. */
  private get reach(): number {
    return (SNAP_PIXELS * this.review.span) / this.canvas.clientWidth;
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
      if (!down.shiftKey) return (move) => review.setCursor(this.snap(this.timeAt(move), row));
      const marker = review.addMarker(this.timeAt(down), this.reach);
      return (move) => review.setMarker(marker, this.snap(this.timeAt(move), row));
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
    const edges = [row?.edges()?.edgeFrom(time + 1, -1), row?.edges()?.edgeFrom(time, 1)];
    const near = edges.filter((edge) => edge !== undefined).filter((edge) => Math.abs(edge - time) <= this.reach);
    return near.sort((a, b) => Math.abs(a - time) - Math.abs(b - time))[0] ?? time;
  }

  private labelOf({ label, captureName, colour, signal, scale, isCulprit }: Row): HTMLElement {
    const select = (): void => {
      this.selected = label;
      this.review.changed();
    };
    const title = (signal?.path ?? label) + (captureName ? `, which the capture calls ${captureName}` : '');
    const element = el(
      isCulprit ? 'div.name.mono.culprit' : 'div.name.mono',
      { onclick: select },
      el('span.label', { title }, label, captureName && el('span.dim', {}, ` ${captureName}`)),
      el('span.value'),
      signal && button('×', `Remove ${label}`, () => this.review.toggleSignal(signal)),
      scale && el('span.scale', {}, ...scale.map((name) => el('i', {}, name))),
    );
    element.dataset.row = label;
    element.style.setProperty('--tone', `var(--${isCulprit ? this.review.focus?.finding.severity : colour})`);
    return element;
  }

  /** Makes the rows again, and returns the name that should be scrolled into view. */
  private rebuild(): HTMLElement | undefined {
    const before = new Set(this.rows.map(({ label }) => label));
    this.rows = allRows(this.review, this.decoded);
    this.labels = this.rows.map((row) => this.labelOf(row));
    this.names.replaceChildren(...this.labels);
    const added = this.rows.findLastIndex(({ label }) => before.size > 0 && !before.has(label));
    if (added < 0) return this.labels[this.rows.findIndex(({ isCulprit }) => isCulprit)];
    return this.labels[this.rows[added].scale && !this.rows[added].signal ? this.rows.length - 1 : added];
  }

  /** Rows give up a little of their height if that saves scrolling. */
  private fitRows(): Lane[] {
    const total = this.rows.reduce((sum, { height }) => sum + height, 0);
    const share = Math.max(LEAST_ROW_SHARE, Math.min(1, this.scroller.clientHeight / total));
    const lanes = stack(this.rows, ({ height }) => Math.floor(height * share));
    for (const [index, { height }] of lanes.entries()) this.labels[index].style.height = `${height}px`;
    this.canvas.style.height = `${lanes.reduce((sum, { height }) => sum + height, 0)}px`;
    return lanes;
  }

  private paint(): void {
    const { review } = this;
    const { view, colours, run } = review;
    const sources = [review.signals, review.pixelSignals, review.focus];
    const revealed = sources.some((source, index) => source !== this.shownFor[index]) ? this.rebuild() : undefined;
    this.shownFor = sources;
    if (this.canvas.clientWidth === 0) return;
    const lanes = this.fitRows();
    revealed?.scrollIntoView({ block: 'nearest' });
    const penOn = (canvas: HTMLCanvasElement, window = view): Pen =>
      new Pen(canvasSurface(canvas, colours.mono), window, colours);
    drawLanes(penOn(this.canvas), review, lanes, this.selected);
    drawRuler(penOn(this.ruler), review);
    drawOverview(penOn(this.overview, { from: run.from, to: run.to + 1 }), review);
    for (const [index, row] of this.rows.entries()) {
      this.labels[index].classList.toggle('selected', row.label === this.selected);
      setText(this.labels[index].children[1], row.valueAtCursor());
    }
  }
}
