import type { Chip } from '../contract.js';
import { instructionText } from '../text/instructions.js';
import { hex } from '../text/quantities.js';
import type { Finding, Findings } from './findings.js';
import { NO_PICTURE, type Phrases, type RuleOwner, wordRule } from './wording.js';

const MAX_BYTES_LISTED = 8;
/** The opcodes that each finding lists. The chips of a module add to one list. */
const bytesSeen = new WeakMap<Finding, Set<number>>();

/** Turns what one chip reports, and its rules for every moment, into findings. */
export class RuleWatch {
  /** The bytes so far of the instruction that came last, and what the decoder took it for. */
  private readonly sent: number[] = [];
  private instruction = -1;
  private readonly broken = new Set<number>();
  private readonly always: readonly number[];

  constructor(
    private readonly chip: Chip,
    private readonly owner: RuleOwner,
    private readonly findings: Findings,
    private readonly floatingPins: () => string[],
  ) {
    this.always = chip.description.rules.flatMap(({ at }, index) => (at === 'always' ? index : []));
  }

  command(byte: number, instruction: number, part: number): void {
    this.sent.length = part;
    this.sent.push(byte);
    this.instruction = instruction;
  }

  phrases(bytes: ReadonlySet<number> = new Set()): Phrases {
    const { sent } = this;
    const current = this.chip.instructions[this.instruction];
    const list = (): string =>
      [...bytes].slice(0, MAX_BYTES_LISTED).map(hex).join(', ') + (bytes.size > MAX_BYTES_LISTED ? ' and more' : '');
    return {
      instruction: () => `${sent.map(hex).join(' ')} (${current ? instructionText(current, sent) : 'unknown'})`,
      legal: () => current?.legal ?? '',
      pending: () => `${sent.map(hex).join(' ')} (${current?.name})`,
      bytes: list,
      unknown: list,
      floating: () => this.floatingPins().join(', '),
    };
  }

  report(index: number): void {
    const { phrases } = this.chip.description.rules[index];
    const key = `${index}${phrases.includes('instruction') ? ` ${this.instruction}` : ''}`;
    const finding = this.findings.addFor(this.owner.plan.title, key, () => wordRule(this.owner, index, this.phrases()));
    if (!phrases.includes('bytes') && !phrases.includes('unknown')) return;
    const seen = bytesSeen.get(finding) ?? new Set();
    const byte = this.sent.at(-1) ?? 0;
    if (seen.has(byte)) return;
    bytesSeen.set(finding, seen.add(byte));
    this.findings.reword(finding, wordRule(this.owner, index, this.phrases(seen)).message);
  }

  /** Counts a rule each time that it becomes broken, not for as long as it stays so. */
  judge(): void {
    for (const index of this.always) {
      if (!this.owner.core.breaks(index, NO_PICTURE)) this.broken.delete(index);
      else if (!this.broken.has(index)) {
        this.broken.add(index);
        this.report(index);
      }
    }
  }
}
