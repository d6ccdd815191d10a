// The board's settings as unknowns, so that a proof holds for every board.
import type { Setting } from '../../../codegen/declarations.js';
import { below, real, realVariable } from '../smt/reals.js';
import { and, FALSE, flag, implies, not, or, type Term, TRUE } from '../smt/term.js';
import { whole, wholeVariable } from '../smt/wholes.js';
import { choice } from './operators.js';

export interface OpenSetting {
  readonly setting: Setting;
  readonly isGiven: Term;
  /** A choice counts from 0. */
  readonly value: Term;
}

const givenOf = ({ name, isLeftOut }: Setting & { isLeftOut?: boolean }): Term =>
  isLeftOut ? FALSE : flag(`given ${name}`);

/** The name of the setting that an unknown stands for, if it stands for one. */
export const settingOf = ({ label }: Term): string | undefined => /^setting (.*)/.exec(label)?.[1];

/** The value, if the setting is given. */
function unknownOf({ name, choices, whole: isWhole, min = 0, max = 0 }: Setting): Term {
  if (choices) return wholeVariable(`setting ${name}`, 0, choices.length - 1);
  return isWhole ? wholeVariable(`setting ${name}`, min, max) : realVariable(`setting ${name}`);
}

function defaultOf({ choices, whole: isWhole, default: value = 0 }: Setting): Term {
  return choices ? whole(choices.indexOf(String(value))) : (isWhole ? whole : real)(Number(value));
}

export class OpenSettings {
  readonly byName: ReadonlyMap<string, OpenSetting>;
  /** That they are settings which the simulator would accept. */
  readonly areValid: Term;

  constructor(settings: readonly Setting[]) {
    const fallbackOf = (setting: Setting): Term => {
      const other = settings.find(({ name }) => name === setting.sameAs);
      return other ? choice(givenOf(other), unknownOf(other), defaultOf(other)) : defaultOf(setting);
    };
    // With the default as a branch of its own, products and quotients are exact wherever a setting is not given.
    const open = settings.map((setting) => {
      const isGiven = givenOf(setting);
      return { setting, isGiven, value: choice(isGiven, unknownOf(setting), fallbackOf(setting)) };
    });
    const isValid = ({ setting, isGiven }: OpenSetting): Term => {
      const { min, max, needs } = setting;
      const [unknown, partner] = [unknownOf(setting), settings.find(({ name }) => name === needs)];
      const isOutside = (low?: Term, high?: Term): Term =>
        low && high && unknown.sort === 'real' ? below(high, low) : FALSE;
      const [least, most] = [min, max].map((bound) => (bound === undefined ? undefined : real(bound)));
      const inRange = not(or(isOutside(least, unknown), isOutside(unknown, most)));
      return and(inRange, partner ? implies(isGiven, givenOf(partner)) : TRUE);
    };
    this.byName = new Map(open.map((each) => [each.setting.name, each]));
    this.areValid = and(...open.map(isValid));
  }

  named(name: string): OpenSetting {
    return this.byName.get(name) as OpenSetting;
  }
}
