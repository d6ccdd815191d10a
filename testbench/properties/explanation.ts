import fc from 'fast-check';
import type { Core } from '../../sim/contract.js';
import { levelVoltages } from '../../sim/glass/integrator.js';
import { conclude } from '../../sim/verdict/outcome.js';
import { pictureScenarios, scenarios } from '../stimulus/arbitraries.js';
import { playScenario, type Scenario } from '../stimulus/scenario.js';
import type { Subject } from '../subject.js';
import { type Campaign, type Check, type PropertyResult, replayable, search, skip } from './property.js';

const EXPLAINS_BLANK = [
  'display-off',
  'oscillator-off',
  'power-off',
  'blank-picture',
  'faint-picture',
  'faint-palette',
  'palette-above-pwm',
  'uninitialised-ram',
  'glass-not-scanned',
];
const EXPLAINS_BLACK = ['black-picture', 'dark-picture', 'uninitialised-ram'];
/** Shades that a person would not tell from clear, or from black. */
const FAINT = 0.2;

/** Random levels from the board can blacken the glass whatever the chip does, so no rule of its spec is to blame. */
function hasUnevenLadder(core: Core): boolean {
  const [v0, v1, v2, v3, v4] = levelVoltages(core);
  return [v0 - v1, v1 - v2, v3 - v4].some((step) => Math.abs(step - v4) > 1e-6);
}

export function isExplained({ chip }: Subject): Check {
  return (scenario) => {
    const board = playScenario(chip, scenario);
    const { glass, findings } = conclude(board);
    const look = glass.shades.every((shade) => shade < FAINT)
      ? 'blank'
      : glass.shades.every((shade) => shade > 1 - FAINT / 10)
        ? 'black'
        : undefined;
    if (look === 'black' && hasUnevenLadder(board.primary.core)) return;
    const reasons = [...(look === 'blank' ? EXPLAINS_BLANK : EXPLAINS_BLACK), 'bias-order'];
    if (look && !findings.some(({ rule }) => reasons.includes(rule)))
      return { scenario, message: `The glass is ${look}, and no finding says why.` };
  };
}

/** A blank or black picture always comes with a finding that explains it. */
export function* checkExplanations(subject: Subject, campaign: Campaign): Generator<PropertyResult> {
  const { rules, comCount } = subject.chip.description;
  if (!rules.some(({ name }) => name === 'blank-picture')) {
    yield skip('blank-glass-is-explained', 'The spec has no rules about the glass. Extend parts/glass-rules.yaml.');
    return;
  }
  const lastRow = fc.nat(comCount - 2);
  const glass = fc.record(
    {
      'glass-v0': fc.integer({ min: 4, max: 16 }),
      'glass-com': fc.tuple(lastRow, lastRow).map((ends) => ends.join('..')),
    },
    { requiredKeys: [] },
  );
  const withGlass = fc
    .tuple(fc.oneof(scenarios(subject), pictureScenarios(subject)), glass)
    .map(([scenario, settings]): Scenario => ({ ...scenario, settings: { ...scenario.settings, ...settings } }));
  const { runs, failure } = search(isExplained(subject), fc.noBias(withGlass), {
    ...campaign,
    runs: campaign.runs / 5,
  });
  yield replayable('blank-glass-is-explained', runs, failure);
}
