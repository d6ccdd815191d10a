import type { ChipDescription, Core, PictureFacts, Wiring } from '../contract.js';
import { formatTime, hex, round } from '../text/quantities.js';
import type { Finding, FindingText } from './findings.js';

/** The text for each `{$name}` that a rule may use. Each is worked out only if it is used. */
export type Phrases = Readonly<Record<string, () => string>>;

export interface RuleOwner {
  readonly description: ChipDescription;
  readonly core: Core;
  readonly settings: Omit<Wiring, 'bus'>;
  /** What findings call the chip, to tell its own from another's. */
  readonly plan: { readonly title: string };
}

/** For rules that are judged before there is a picture. */
export const NO_PICTURE: PictureFacts = {
  frame_hz: 0,
  data_shown: 0,
  undefined_pixels: 0,
  scanned_pixels: 0,
  glass_dc: 0,
  written_width: 0,
  written_height: 0,
  lightest: 0,
  darkest: 1,
  rows_without_glass: 0,
  glass_rows_not_scanned: 0,
  glass_first_seg: 0,
  glass_last_seg: 0,
  written_first_seg: 0,
  written_last_seg: 0,
  glass_v0: 0,
  on_shade: 1,
  off_shade: 0,
};

const FORMATS: Readonly<Record<string, (value: number) => string>> = {
  time: formatTime,
  hex,
  plain: (value) => String(round(value)),
};

/** Words one of the spec's rules, with the values of this moment. */
export function wordRule(
  { description, core, settings }: RuleOwner,
  index: number,
  phrases: Phrases,
  picture = NO_PICTURE,
): FindingText {
  const rule = description.rules[index];
  const values = core.ruleValues(index, picture);
  const fill = (text: string): string =>
    text.replace(/\{(?:(\d+)(?::(time|hex))?|\$(\w+))\}/g, (_, value?: string, format = 'plain', phrase = '') =>
      value ? FORMATS[format](values[Number(value)]) : (phrases[phrase]?.() ?? ''),
    );

  const applies = values.slice(values.length - rule.assumes.length);
  const assumed = rule.assumes.filter((name, at) => applies[at] && !settings.given.has(name));
  const onDefaultSupply = description.settings.some(({ name, unit }) => unit === 'V' && assumed.includes(name));
  const assumption =
    assumed.length > 0
      ? ` This assumes the default ${assumed.map((name) => `${name}=${settings.values[name]}`).join(' and ')}.`
      : '';
  const milder = rule.assumedSeverity ?? (rule.severity === 'error' && onDefaultSupply ? 'warning' : rule.severity);
  return {
    rule: rule.name,
    ...(rule.case && { case: rule.case }),
    severity: assumed.length > 0 ? milder : rule.severity,
    message: fill(rule.message) + assumption,
    fix: fill(rule.fix),
    source: rule.source,
  };
}

/** The message, and the worst miss if that is not the one in it. */
export function fullMessage({ message, measuredNs, worstNs, worstAtNs = 0 }: Finding): string {
  if (worstNs === undefined || worstNs === measuredNs) return message;
  return `${message} The worst was ${formatTime(worstNs * 1000)}, at ${formatTime(worstAtNs * 1000)}.`;
}
