import type { Finding } from '../../../sim/findings/findings.js';
import { fullMessage } from '../../../sim/findings/wording.js';
import { formatTime } from '../../../sim/text/quantities.js';
import { el, panel } from '../dom.js';
import { findingTime, findingTitle } from '../model/wording.js';
import type { Review } from '../review.js';

function cardOf(review: Review, finding: Finding): HTMLElement {
  const { severity, line, count, fix, source } = finding;
  const time = findingTime(finding);
  const place = [
    formatTime(time),
    line !== undefined && `line ${line}`,
    count > 1 && `×${count.toLocaleString('en')}`,
    !review.holds(time) && 'outside this page',
  ];
  return el(
    `button.finding.${severity}`,
    { type: 'button', onclick: () => review.showFinding(finding) },
    el(
      'span.title',
      {},
      el('span.badge', {}, severity),
      el('b', {}, findingTitle(finding)),
      el('span.dim', {}, place.filter(Boolean).join(' · ')),
    ),
    el('span', {}, fullMessage(finding)),
    el('span.more', {}, fix && `Fix: ${fix} `, el('span.dim', {}, source && `[${source}]`)),
  );
}

export function findingPanel(review: Review): HTMLElement {
  const { findings } = review.document;
  const cards = findings.map((finding) => cardOf(review, finding));
  let selected: Finding | undefined;
  review.onChange(() => {
    if (selected === review.finding) return;
    selected = review.finding;
    for (const [index, card] of cards.entries()) card.classList.toggle('selected', findings[index] === selected);
    cards[findings.indexOf(selected as Finding)]?.scrollIntoView({ block: 'nearest' });
  });
  const none = findings.length === 0 && el('p.empty.dim', {}, 'No rule or timing limit was broken.');
  return panel(
    'findings',
    'Findings',
    [el('span.dim', {}, String(findings.length))],
    el('div.list', {}, none, ...cards),
  );
}
