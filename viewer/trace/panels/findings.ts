import type { Finding } from '../../../sim/findings/findings.js';
import { formatTime } from '../../../sim/text/quantities.js';
import { button, el, panel, reveal, setText } from '../../shared/dom.js';
import { findingCard, noFindings } from '../../shared/findings.js';
import { worstOf } from '../model/occurrences.js';
import type { Review } from '../review.js';

function cardOf(review: Review, finding: Finding): HTMLElement {
  const where = [
    formatTime(finding.timeNs * 1000),
    finding.line !== undefined && `line ${finding.line}`,
    review.run.occurrencesOf(finding).length === 0 && 'outside this page',
  ];
  return findingCard(finding, where, () => review.showFinding(finding));
}

/** Steps through the occurrences of the chosen finding. */
function stepper(review: Review): HTMLElement {
  const position = el('span.mono', { id: 'occurrence' });
  const worst = button('Worst', 'Go to the shortest interval', () => {
    const finding = review.focus?.finding;
    if (finding) review.showFinding(finding, worstOf(review.run.occurrencesOf(finding)));
  });
  const element = el(
    'span.group.stepper',
    {},
    button('‹', 'Previous occurrence (,)', () => review.stepOccurrence(-1)),
    position,
    button('›', 'Next occurrence (.)', () => review.stepOccurrence(1)),
    worst,
  );
  review.onChange(() => {
    const { focus, run } = review;
    const held = focus ? run.occurrencesOf(focus.finding).length : 0;
    element.hidden = held < 2;
    if (!focus) return;
    const [index, count] = [focus.index + 1, held].map((number) => number.toLocaleString('en'));
    setText(position, `${index} of ${count}${held < focus.finding.count ? ' here' : ''}`);
    worst.hidden = focus.finding.measuredNs === undefined;
  });
  return element;
}

export function findingPanel(review: Review): HTMLElement {
  const { findings } = review.document;
  const cards = findings.map((finding) => cardOf(review, finding));
  let selected: Finding | undefined;
  review.onChange(() => {
    if (selected === review.focus?.finding) return;
    selected = review.focus?.finding;
    for (const [index, card] of cards.entries()) card.classList.toggle('selected', findings[index] === selected);
    if (selected) reveal(cards[findings.indexOf(selected)]);
  });
  return panel(
    'findings',
    'Findings',
    [el('span.dim', {}, String(findings.length)), el('span.grow'), stepper(review)],
    el('div.list', {}, findings.length === 0 && noFindings(), ...cards),
  );
}
