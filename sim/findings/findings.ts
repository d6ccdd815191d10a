import type { Severity } from '../contract.js';
import { chipLabel } from './chip-label.js';

export interface Finding {
  readonly rule: string;
  /** For a rule that has several cases in the spec, which of them this is. */
  readonly case?: string;
  /** For `timing`, the datasheet's symbol. */
  readonly parameter?: string;
  /** For `timing`, what that symbol measures, by its name in specs. */
  readonly measure?: string;
  readonly severity: Severity;
  count: number;
  /** When it first happened, and on which script line. A finding about the final state has no line. */
  readonly timeNs: number;
  readonly line?: number;
  /** When it happened each time, up to a limit. */
  readonly timesNs: number[];
  message: string;
  /** What to change. */
  readonly fix: string;
  readonly source: string;
  /** For `timing`: the first interval that missed, which ends at `timeNs`, and its minimum. */
  readonly measuredNs?: number;
  readonly requiredNs?: number;
  /** For `timing`: the shortest interval of all, and when it ended. */
  worstNs?: number;
  worstAtNs?: number;
}

export type FindingText = Omit<Finding, 'count' | 'timeNs' | 'timesNs' | 'line'>;

/** Where a run has got to. */
export interface RunPosition {
  readonly now: number;
  readonly line?: number | undefined;
}

/** Which chips raised a finding, its message without their names, and the chip and time of its last count. */
interface Origin {
  readonly titles: Set<string>;
  message: string;
  countedBy: string;
  countedAt: number;
}

const MAX_FINDINGS = 500;
const MAX_TIMES = 10_000;
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

/** The findings of a run. Repeats under one key fold into one finding with a count. */
export class Findings {
  private readonly byKey = new Map<string, Finding>();
  private readonly origins = new Map<Finding, Origin>();
  /** A module's chips are equals, and share their findings. A slave's are kept apart from its master's. */
  private readonly isShared: boolean;

  /** `titles` has what findings call each chip of the board. */
  constructor(
    private readonly position: RunPosition,
    private readonly titles: readonly string[],
  ) {
    this.isShared = !titles.includes('');
  }

  /** `word` is called only the first time, so a repeat costs little. Past the limit, new keys fold by rule. */
  add(key: string, word: () => FindingText): Finding {
    return this.count(this.find(key, word));
  }

  /** Adds what was found out only afterwards, at the time when it happened. */
  addEarlier(timePs: number, text: FindingText): void {
    this.byKey.set(text.rule, { ...text, count: 1, timeNs: timePs / 1000, timesNs: [timePs / 1000] });
  }

  /** The same as `add` for one chip, whose name goes before the message. What several raise in one instant counts once. */
  addFor(title: string, key: string, word: () => FindingText): Finding {
    const { now } = this.position;
    const finding = this.find(this.isShared ? key : `${title} ${key}`, word);
    const origin = this.origins.get(finding) ?? {
      titles: new Set(),
      message: finding.message,
      countedBy: title,
      countedAt: now,
    };
    if (!origin.titles.has(title)) {
      origin.titles.add(title);
      this.origins.set(finding, origin);
      this.reword(finding, origin.message);
    }
    if (origin.countedAt === now && origin.countedBy !== title) return finding;
    origin.countedBy = title;
    origin.countedAt = now;
    return this.count(finding);
  }

  /** Replaces the message of a finding from `addFor`. */
  reword(finding: Finding, message: string): void {
    const origin = this.origins.get(finding);
    if (!origin) return;
    origin.message = message;
    finding.message = chipLabel(origin.titles, this.titles) + message;
  }

  private find(key: string, word: () => FindingText): Finding {
    let finding = this.byKey.get(key);
    if (!finding) {
      const text = word();
      finding =
        this.byKey.size >= MAX_FINDINGS
          ? [...this.byKey.values()].findLast(({ rule }) => rule === text.rule)
          : undefined;
      if (!finding) {
        finding = { ...text, count: 0, timeNs: this.nowNs, timesNs: [], line: this.position.line };
        this.byKey.set(key, finding);
      }
    }
    return finding;
  }

  private count(finding: Finding): Finding {
    if (finding.count++ < MAX_TIMES) finding.timesNs.push(this.nowNs);
    return finding;
  }

  get nowNs(): number {
    return this.position.now / 1000;
  }

  get all(): Finding[] {
    return [...this.byKey.values()];
  }
}

/** Errors first, and in order of time within each severity. */
export function bySeverity(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
