import type { Board } from '../board/board.js';
import type { Device } from '../board/device.js';
import { needFinite } from '../board/finite.js';
import { causeFirst } from '../findings/causes.js';
import { chipLabel } from '../findings/chip-label.js';
import { bySeverity, type Finding } from '../findings/findings.js';
import { type Phrases, wordRule } from '../findings/wording.js';
import type { Glass, Pane } from '../glass/glass.js';
import { wordMadeFor } from '../glass/response.js';
import { look, type Sight } from '../glass/sight.js';
import { describePins } from '../text/pin-runs.js';
import { adviseContrast } from './contrast.js';

/** The analog signals that every chip has. */
export const VOLTAGES: readonly string[] = ['VOUT', 'V0', 'V1', 'V2', 'V3', 'V4'];

/** How things stand if the input ends now. */
export interface Outcome extends Sight {
  readonly findings: readonly Finding[];
}

/** The rows, and the columns unless it is all of them, that show RAM that was never written. */
function placeUndefined({ coms, segs, undefinedRam, width }: Pane, icons: number): string {
  const rows = coms.filter((_, y) => undefinedRam.subarray(y * width, (y + 1) * width).includes(1));
  const columns = segs.filter((_, x) => coms.some((_com, y) => undefinedRam[y * width + x]));
  return describePins('COM', rows, icons) + (columns.length < width ? ` at ${describePins('SEG', columns)}` : '');
}

/** The rules that a chip's final state breaks, each with a key that is the same for findings that say the same. */
function judgeEnd(board: Board, device: Device, pane: Pane): (readonly [key: string, Finding])[] {
  let advice: string | undefined;
  const timeNs = board.now / 1000;
  const phrases: Phrases = {
    ...device.rules.phrases(),
    contrast: () => (advice ??= adviseContrast(board, pane.response)),
    made_for: () => wordMadeFor(pane.response),
    undefined_pixels: () => placeUndefined(pane, device.description.iconCom),
    rows_without_glass: () => describePins('COM', pane.rowsWithoutGlass),
    glass_rows_not_scanned: () => describePins('COM', pane.rowsNotScanned),
  };
  return device.description.rules.flatMap((rule, index) => {
    if (rule.at !== 'end' || !device.core.breaks(index, pane.facts)) return [];
    const key = [index, device.core.ruleValues(index, pane.facts), rule.phrases.map((name) => phrases[name]())].join();
    return [[key, { ...wordRule(device, index, phrases, pane.facts), count: 1, timeNs, timesNs: [timeNs] }] as const];
  });
}

/** What several chips have in common, such as a supply out of range, is said once. */
function judgeEveryEnd(board: Board, { panes }: Sight): Finding[] {
  const byKey = new Map<string, { finding: Finding; titles: Set<string> }>();
  for (const device of board.devices) {
    for (const [key, finding] of judgeEnd(board, device, panes[device.index])) {
      const shared = byKey.get(key) ?? { finding, titles: new Set() };
      shared.titles.add(device.plan.title);
      byKey.set(key, shared);
    }
  }
  const everyTitle = board.devices.map(({ plan }) => plan.title);
  return [...byKey.values()].map(({ finding, titles }) => ({
    ...finding,
    message: chipLabel(titles, everyTitle) + finding.message,
  }));
}

/** A spec with no rules on the picture would leave a blank glass with no findings, as if all were well. */
function unexplained({ chip, now }: Board, { shades }: Glass): Finding[] {
  if (chip.description.rules.some(({ name }) => name === 'blank-picture') || shades.some((shade) => shade > 0))
    return [];
  return [
    {
      rule: 'picture-not-checked',
      severity: 'note',
      message: 'The glass is blank, and this spec has no rules that could say why.',
      fix: 'Add parts/glass-rules.yaml to what it extends.',
      source: '',
      count: 1,
      timeNs: now / 1000,
      timesNs: [now / 1000],
    },
  ];
}

/** Measures the glass and judges the final state. It changes nothing, so the run can go on. */
export function conclude(board: Board): Outcome {
  for (const { description, core } of board.devices)
    for (const name of VOLTAGES) needFinite(description, core, name, core.value(name));
  const sight = look(board);
  const findings = [...board.findings.all, ...judgeEveryEnd(board, sight), ...unexplained(board, sight.glass)];
  return { ...sight, findings: causeFirst(bySeverity(findings)) };
}
