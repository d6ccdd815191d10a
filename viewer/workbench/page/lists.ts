// The findings, the differences and the instructions. A click on whatever has a line leads to that line.
import type { Finding } from '../../../sim/findings/findings.js';
import { fullMessage } from '../../../sim/findings/wording.js';
import { formatTime } from '../../../sim/text/quantities.js';
import type { DifferenceText } from '../../../sim/verdict/compare/wording.js';
import { el } from '../../trace/dom.js';
import { findingTitle } from '../../trace/model/wording.js';
import { type BenchReport, INPUT_NAMES } from '../messages.js';
import { inPageWords } from './wording.js';

export type GoToLine = (line: number) => void;

function card(
  tone: string,
  line: number | undefined,
  goTo: GoToLine | undefined,
  ...parts: (HTMLElement | false)[]
): HTMLElement {
  return line && goTo
    ? el(`button.finding.${tone}`, { type: 'button', title: `Go to line ${line}`, onclick: () => goTo(line) }, ...parts)
    : el(`div.finding.${tone}`, {}, ...parts);
}

function titleOf(badge: string, title: string, place: string): HTMLElement {
  return el('span.title', {}, el('span.badge', {}, badge), el('b', {}, title), el('span.dim', {}, place));
}

const fixOf = (fix: string | undefined): HTMLElement | false =>
  Boolean(fix) && el('span', {}, el('b', {}, 'Fix: '), inPageWords(fix ?? ''));

export function findingCards(findings: readonly Finding[], goTo: GoToLine | undefined): HTMLElement[] {
  if (findings.length === 0) return [el('p.empty.dim', {}, 'No rule or timing limit was broken.')];
  return findings.map((finding) => {
    const { severity, line, count, timeNs, fix, source } = finding;
    const place = [
      line ? `line ${line}` : !goTo && timeNs > 0 && formatTime(timeNs * 1000),
      count > 1 && `×${count.toLocaleString('en')}`,
    ];
    return card(
      severity,
      line,
      goTo,
      titleOf(severity, findingTitle(finding), place.filter(Boolean).join(' · ')),
      el('span', {}, inPageWords(fullMessage(finding)), el('span.dim', {}, source && ` [${source}]`)),
      fixOf(fix),
    );
  });
}

export function differenceCards(differences: readonly DifferenceText[], goTo: GoToLine | undefined): HTMLElement[] {
  if (differences.length === 0)
    return [
      el(
        'p.empty.dim',
        {},
        'No differences. If only one of the inputs works, look at the wiring, the reset and the timing.',
      ),
    ];
  return differences.map(({ effect, heading, message, causes, line, fix }) =>
    card(
      effect === 'no effect' ? 'note' : 'warning',
      line,
      goTo,
      titleOf(effect, heading, ''),
      el('span', {}, message),
      ...(causes ? [causes.other, causes.working] : []).map((cause, input) =>
        el('span.dim', {}, `${INPUT_NAMES[input]}: ${cause}`),
      ),
      fixOf(fix),
    ),
  );
}

const TONES: Readonly<Record<string, string>> = { unknown: 'error', command: 'plain', data: 'good' };

export function instructionRows(
  { entries, left }: NonNullable<BenchReport['traffic']>,
  goTo: GoToLine | undefined,
): HTMLElement[] {
  const rows = entries.map(({ time, line, kind, bytes, meaning, title }) =>
    el(
      `div.entry.${TONES[kind] ?? 'note'}`,
      { title: title ? `${title}: ${meaning}` : meaning, onclick: line && goTo ? () => goTo(line) : null },
      el('span.place.dim.mono', {}, line && goTo ? `line ${line}` : formatTime(time)),
      el('span.bytes.mono', {}, bytes),
      el('span.meaning.mono', {}, meaning),
      el('span.comment.dim', {}, title),
    ),
  );
  return left > 0 ? [...rows, el('p.empty.dim', {}, `The waveforms have ${left.toLocaleString('en')} more.`)] : rows;
}
