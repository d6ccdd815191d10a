import { button, el, setFragment, setText, switchTheme } from '../../shared/dom.js';
import { Splitter } from '../../shared/split.js';
import type { Bench, BenchReport, DriveView, WorkbenchAssets } from '../messages.js';
import { fragmentOf } from './address.js';
import { showBoard } from './board-form.js';
import { Engine } from './engine.js';
import { exampleBench } from './example.js';
import { FoldedForm, setValue } from './forms.js';
import { InputPane } from './input-pane.js';
import { ResultsColumn } from './results.js';
import { showWaveforms } from './waveforms.js';

/** Long enough to let a word be typed, and to keep within browsers' limits on changes of address. */
const SETTLE_MS = 200;
const PRIVACY = 'Nothing leaves this page.';

/** The page. Every edit changes `bench`, which is then played again as a whole. */
export class Workbench {
  private bench = exampleBench();
  private panes: InputPane[] = [];
  private readonly engine: Engine;
  private readonly chips: HTMLSelectElement;
  private readonly inputs = el('div.inputs');
  private readonly footnote = el('p.dim.footnote', {}, PRIVACY);
  private readonly failure = el('p.banner.error', { role: 'alert', hidden: true });
  private readonly results = new ResultsColumn((bytes) => this.tryContrast(bytes));
  private readonly compare = button('Compare', 'Compare your input with one that works', () => this.toggleCompare());
  private readonly waves = button('Waveforms', 'Open the waveforms of your input', () => this.openWaveforms());
  private readonly board = new FoldedForm('Board', (name, value) => {
    if (name === 'bus') this.chooseBus(value);
    else setValue(this.bench.settings, name, value);
    this.edited();
  });
  /** The working input is kept while its pane is closed. */
  private closedInput: Bench['inputs'][number] = { text: '', map: {}, reading: {} };
  private timer?: ReturnType<typeof setTimeout>;
  /** Counts edits, so that the answer to an earlier one can be told and dropped. */
  private edition = 0;
  private latestTrial?: readonly number[];
  private trials: Promise<DriveView | undefined> = Promise.resolve(undefined);

  constructor(assets: WorkbenchAssets) {
    this.engine = new Engine(assets);
    const options = assets.chips.map(({ name, title }) => el('option', { value: name, title }, name.toUpperCase()));
    this.chips = el('select', { id: 'chip' }, el('option', { value: '' }, 'Identify it for me'), ...options);
    this.chips.onchange = () => {
      this.bench.chip = this.chips.value;
      this.edited();
    };
    this.board.element.classList.add('panel');
    const top = el(
      'header.top',
      {},
      el('span.brand', {}, 'stnsim'),
      el('h1', {}, 'Workbench'),
      el('span.group.choice', {}, el('label', { htmlFor: 'chip' }, 'Chip'), this.chips),
      this.results.badges,
      el('span.dim.grow.working', {}, 'Working…'),
      el('span.group.tools', {}, this.compare, this.waves, button('Theme', 'Light or dark', switchTheme)),
    );
    const entries = el('div.column', {}, this.inputs, this.board.element, this.footnote);
    const columns = new Splitter().split('page', 'across', [entries, 38], [this.results.element, 62]);
    document.body.replaceChildren(top, this.failure, el('main', {}, columns));
  }

  load(bench: Bench): void {
    this.bench = bench;
    this.chips.value = bench.chip;
    this.panes = [];
    this.showPanes();
    this.run();
  }

  /** A file goes to the pane that it was dropped on, or else to the first. */
  drop(file: File, target: Node): void {
    (this.panes.find(({ element }) => element.contains(target)) ?? this.panes[0]).open(file);
  }

  /** Another bus has other pins, so the signals that were chosen for them are forgotten. */
  private chooseBus(bus: string): void {
    this.bench.bus = bus;
    for (const input of this.bench.inputs) input.map = {};
  }

  private showPanes(): void {
    const { inputs } = this.bench;
    this.panes = inputs.map((input, index) => this.panes[index] ?? new InputPane(index, input, () => this.edited()));
    // A pane that stays is not put in again, because that would lose the place to which it is scrolled.
    const elements: Element[] = this.panes.map(({ element }) => element);
    for (const child of [...this.inputs.children]) if (!elements.includes(child)) child.remove();
    this.inputs.append(...elements.filter(({ parentNode }) => !parentNode));
    this.compare.ariaPressed = String(inputs.length > 1);
  }

  private toggleCompare(): void {
    const { inputs } = this.bench;
    if (inputs.length > 1) [this.closedInput] = inputs.splice(1);
    else inputs.push(this.closedInput);
    this.showPanes();
    this.panes[1]?.editor.area.focus();
    this.edited();
  }

  private edited(): void {
    this.edition++;
    document.body.ariaBusy = 'true';
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settle(), SETTLE_MS);
  }

  private settle(): Promise<void> {
    const fragment = fragmentOf(this.bench);
    setFragment(fragment);
    const kept = fragment ? 'Its address holds what you entered.' : 'A file or a long text is not kept in its address.';
    setText(this.footnote, `${PRIVACY} ${kept}`);
    return this.run();
  }

  private async run(): Promise<void> {
    const edition = ++this.edition;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.engine.abandonSlowJobs();
    this.trials = Promise.resolve(undefined);
    const report = await this.whileBusy(this.engine.ask('run', this.bench));
    if (edition === this.edition) this.show(report ?? { inputs: this.panes.map(() => ({})) });
  }

  private show(report: BenchReport): void {
    for (const [index, pane] of this.panes.entries()) pane.show(report.inputs[index]);
    showBoard(this.board, this.bench, report);
    const goTo = this.panes.map(({ editor }, index) =>
      this.bench.inputs[index].file || report.inputs[index].kind === 'capture'
        ? undefined
        : (line: number) => editor.goTo(line),
    );
    this.results.show(report, goTo);
    this.waves.disabled = !report.traffic;
  }

  /** A slider moves faster than pictures are made, so the positions that it has already left are skipped. */
  private tryContrast(bytes: readonly number[]): Promise<DriveView | undefined> {
    this.latestTrial = bytes;
    this.trials = this.trials.then(() =>
      bytes === this.latestTrial ? this.whileBusy(this.engine.ask('tryContrast', bytes)) : undefined,
    );
    return this.trials;
  }

  private async openWaveforms(): Promise<void> {
    if (this.timer !== undefined) await this.settle();
    if (this.waves.disabled) return;
    const html = await this.whileBusy(this.engine.ask('reviewPage', 0));
    if (html && !document.querySelector('dialog')) showWaveforms(html);
  }

  private async whileBusy<T>(job: Promise<T>): Promise<T | undefined> {
    const { edition } = this;
    document.body.ariaBusy = 'true';
    this.failure.hidden = true;
    try {
      return await job;
    } catch (error) {
      this.failure.hidden = edition !== this.edition;
      setText(this.failure, `The simulator stopped: ${(error as Error).message}`);
    } finally {
      if (edition === this.edition) document.body.ariaBusy = 'false';
    }
  }
}
