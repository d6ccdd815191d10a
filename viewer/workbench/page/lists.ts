// The findings, the differences and the instructions. A click on whatever has a line leads to that line.
import type { Finding } from '../../../sim/findings/findings.js';
import { formatTime } from '../../../sim/text/quantities.js';
import type { DifferenceText } from '../../../sim/verdict/compare/wording.js';
import { el } from '../../shared/dom.js';
import { card, findingCard, noFindings } from '../../shared/findings.js';
import { type BenchReport, INPUT_NAMES } from '../messages.js';

/** It is undefined for an input whose lines are not on view, such as a capture. */
export type GoToLine = ((line: number) => void) | undefined;

const NO_DIFFERENCES = 'No differences. If only one of the inputs works, look at the wiring, the reset and the timing.';

const clickTo = (line: number | undefined, goTo: GoToLine) => (line && goTo ? () => goTo(line) : undefined);

export function findingCards(findings: readonly Finding[], goTo: GoToLine): HTMLElement[] {
  if (findings.length === 0) return [noFindings()];
  return findings.map((finding) => {
    const { line, timeNs } = finding;
    const where = line ? `line ${line}` : !goTo && timeNs > 0 && formatTime(timeNs * 1000);
    return findingCard(finding, [where], clickTo(line, goTo));
  });
}

export function differenceCards(differences: readonly DifferenceText[], goTo: GoToLine): HTMLElement[] {
  if (differences.length === 0) return [el('p.empty.dim', {}, NO_DIFFERENCES)];
  return differences.map(({ effect, heading, message, causes, line, fix }) => {
    const tone = effect === 'no effect' ? 'note' : 'warning';
    const origins = (causes ? [causes.other, causes.working] : []).map((cause, input) =>
      el('span.dim', {}, `${INPUT_NAMES[input]}: ${cause}`),
    );
    return card(
      { tone, badge: effect, title: heading, fix },
      [el('span', {}, message), ...origins],
      clickTo(line, goTo),
    );
  });
}

export function instructionRows({ entries, left }: NonNullable<BenchReport['traffic']>, goTo: GoToLine): HTMLElement[] {
  const rows = entries.map(({ time, line, colour, bytes, meaning, title }) => {
    const row = el(
      'div.entry',
      { title: title ? `${title}: ${meaning}` : meaning, onclick: clickTo(line, goTo) ?? null },
      el('span.place.dim.mono', {}, line && goTo ? `line ${line}` : formatTime(time)),
      el('span.bytes.mono', {}, bytes),
      el('span.meaning.mono', {}, meaning),
      el('span.comment.dim', {}, title),
    );
    row.style.setProperty('--tone', `var(--${colour})`);
    return row;
  });
  return left > 0 ? [...rows, el('p.empty.dim', {}, `The waveforms have ${left.toLocaleString('en')} more.`)] : rows;
}
