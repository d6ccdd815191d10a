import type { Entry } from '../../../sim/listing/traffic.js';
import { el, panel, setText } from '../../shared/dom.js';
import { entryBytes, entryColour, entryTitle } from '../../shared/entries.js';
import { timeText } from '../model/time-text.js';
import { lastAtOrBefore } from '../model/track.js';
import type { Review } from '../review.js';

const ROW_HEIGHT = 20;
/** No entry has this index, so `follow` always draws the list again after it. */
const NOT_DRAWN = -2;
/** Browsers cap the height of an element, so a longer list scrolls in proportion. */
const TALLEST_LIST = 10_000_000;

/** The decoded traffic. Only the rows on view are in the page. */
export function instructionPanel(review: Review): HTMLElement {
  const { run, scriptLines } = review;
  const { entries } = run.bus;
  const search = el('input', { id: 'search', type: 'search', placeholder: 'Search', ariaLabel: 'Search instructions' });
  const tally = el('span.dim', { id: 'matches' });
  const rows = el('div.window');
  const track = el('div', {}, rows);
  const list = el('div.list.mono', {}, track);
  let shown: readonly Entry[] = entries;
  let searchable: string[] | undefined;
  let current = -1;

  const timeOf = (time: number): string => timeText(time, 1000, Math.max(1e6, run.to));
  const lineOf = ({ time }: Entry): number =>
    run.bus.isLatchTime(time)
      ? run.bus.latches.values[run.bus.latches.indexAt(time)]
      : run.log.lines[run.changeAt(time)];
  const commentOn = (entry: Entry): string => /#.*/.exec(scriptLines[lineOf(entry) - 1] ?? '')?.[0] ?? '';
  const open = (entry: Entry): void => {
    review.frame({ from: run.bus.startOf(entry), to: entry.endTime }, entry.count > 8 ? 0.1 : 3);
    review.goTo(entry.endTime);
  };
  const rowOf = (entry: Entry, index: number): HTMLElement => {
    const row = el(
      index === current ? 'div.entry.selected' : 'div.entry',
      { onclick: () => open(entry), title: entry.instruction?.title ?? entryBytes(entry, 32) },
      el('span.time.dim', {}, timeOf(entry.time).padStart(timeOf(run.to).length)),
      el('span.bytes', {}, entryBytes(entry, 2)),
      el('span.meaning', {}, entryTitle(entry)),
      el('span.comment.dim', { title: commentOn(entry) }, commentOn(entry)),
      lineOf(entry) > 0 && el('span.line.dim', { title: 'Script line' }, String(lineOf(entry))),
    );
    row.style.setProperty('--tone', `var(--${entryColour(entry)})`);
    return row;
  };
  const pitch = (): number => Math.min(ROW_HEIGHT, TALLEST_LIST / shown.length);
  const fill = (): void => {
    const length = Math.ceil(list.clientHeight / ROW_HEIGHT) + 1;
    const first = Math.floor(list.scrollTop / pitch());
    rows.style.top = `${first * pitch()}px`;
    rows.replaceChildren(...shown.slice(first, first + length).map((entry, index) => rowOf(entry, first + index)));
  };
  const follow = (): void => {
    const index = lastAtOrBefore(shown.length, (each) => run.bus.startOf(shown[each]), review.cursor);
    if (index === current) return;
    current = index;
    const offset = (index - list.scrollTop / pitch()) * ROW_HEIGHT;
    if (offset < 0 || offset > list.clientHeight - ROW_HEIGHT)
      list.scrollTop = (index - list.clientHeight / ROW_HEIGHT / 2) * pitch();
    fill();
  };
  const filter = (): void => {
    const words = search.value.toLowerCase().trim();
    const textOf = (entry: Entry): string =>
      [entryBytes(entry, Infinity), entryTitle(entry), entry.instruction?.title, commentOn(entry)]
        .join(' ')
        .toLowerCase();
    if (words) searchable ??= entries.map(textOf);
    shown = words ? entries.filter((_, index) => searchable?.[index].includes(words)) : entries;
    setText(tally, (words ? `${shown.length.toLocaleString('en')} of ` : '') + entries.length.toLocaleString('en'));
    track.style.height = `${shown.length * pitch()}px`;
    current = NOT_DRAWN;
    review.changed();
  };

  search.oninput = filter;
  search.onkeydown = ({ key }) => {
    const next = shown.find(({ endTime }) => endTime > review.cursor) ?? shown[0];
    if (key === 'Enter' && next) open(next);
  };
  list.onscroll = fill;
  new ResizeObserver(() => {
    // A list that was hidden or moved has lost its place.
    current = NOT_DRAWN;
    follow();
  }).observe(list);
  filter();
  review.onChange(follow);
  return panel('instructions', 'Instructions', [tally, el('span.grow'), search], list);
}
