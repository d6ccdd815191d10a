// How both pages show findings.
import type { Finding } from '../../sim/findings/findings.js';
import { fullMessage } from '../../sim/findings/wording.js';
import { counted } from '../page.js';
import { type Child, el } from './dom.js';

interface CardText {
  /** A severity, which gives the card its colour. */
  readonly tone: string;
  readonly badge: string;
  readonly title: string;
  readonly place?: string;
  readonly fix?: string;
}

export function findingTitle({ rule, parameter }: Finding): string {
  return parameter ? `${rule} ${parameter}` : rule;
}

/** An item of a list of findings or differences. It is a button if it leads somewhere. */
export function card({ tone, badge, title, place, fix }: CardText, body: Child[], onclick?: () => void): HTMLElement {
  const parts = [
    el('span.title', {}, el('span.badge', {}, badge), el('b', {}, title), el('span.dim', {}, place)),
    ...body,
    Boolean(fix) && el('span.more', {}, el('b', {}, 'Fix: '), fix),
  ];
  return onclick
    ? el(`button.finding.${tone}`, { type: 'button', onclick }, ...parts)
    : el(`div.finding.${tone}`, {}, ...parts);
}

/** `where` holds the words that say where it happened, such as a time and a line. */
export function findingCard(finding: Finding, where: readonly (string | false)[], onclick?: () => void): HTMLElement {
  const { severity, count, fix, source } = finding;
  const place = [...where, count > 1 && `×${count.toLocaleString('en')}`].filter(Boolean).join(' · ');
  const message = el('span', {}, fullMessage(finding), el('span.dim.more', {}, source && ` [${source}]`));
  return card({ tone: severity, badge: severity, title: findingTitle(finding), place, fix }, [message], onclick);
}

export function noFindings(): HTMLElement {
  return el('p.empty.dim', {}, 'No rule or timing limit was broken.');
}

/** A count for each of these severities that occurs, or else one badge that says `ifNone`. */
export function severityBadges(
  findings: readonly Finding[],
  severities: readonly string[],
  ifNone: string,
): HTMLElement[] {
  const badges = severities.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 ? el(`span.badge.${severity}`, {}, counted(length, severity)) : [];
  });
  return badges.length > 0 ? badges : [el('span.badge.good', {}, ifNone)];
}
