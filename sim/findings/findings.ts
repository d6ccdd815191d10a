import type { Severity } from '../contract.js';

export interface Finding {
  readonly rule: string;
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
  readonly line?: number;
}

const MAX_FINDINGS = 500;
const MAX_TIMES = 10_000;
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

/** The findings of a run. Repeats under one key fold into one finding with a count. */
export class Findings {
  private readonly byKey = new Map<string, Finding>();

  constructor(private readonly position: RunPosition) {}

  /** `word` is called only the first time, so a repeat costs little. Past the limit, new keys fold by rule. */
  add(key: string, word: () => FindingText): Finding {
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
