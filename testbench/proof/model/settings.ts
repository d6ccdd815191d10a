// The board's settings as unknowns, so that a proof holds for every board.
import type { Setting } from '../../../codegen/declarations.js';
import { asReal, below, real, realVariable, same } from '../smt/reals.js';
import { and, flag, implies, ite, not, type Term, TRUE } from '../smt/term.js';
import { whole, wholeVariable } from '../smt/wholes.js';
import { choice } from './operators.js';

export interface OpenSetting {
  readonly setting: Setting;
  readonly isGiven: Term;
  /** A choice counts from 0. */
  readonly value: Term;
}

const givenOf = ({ name }: Setting): Term => flag(`given ${name}`);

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
    // A real setting stays one unknown, tied to its default below, so that products of settings stay few.
    const open = settings.map((setting) => {
      const [isGiven, unknown] = [givenOf(setting), unknownOf(setting)];
      return {
        setting,
        isGiven,
        value: unknown.sort === 'real' ? unknown : choice(isGiven, unknown, fallbackOf(setting)),
      };
    });
    const isValid = ({ setting, isGiven, value }: OpenSetting): Term => {
      const { min, max, needs } = setting;
      const hasPartner = needs ? implies(isGiven, flag(`given ${needs}`)) : TRUE;
      if (value.sort !== 'real') return hasPartner;
      const inRange = and(
        min === undefined ? TRUE : not(below(value, real(min))),
        max === undefined ? TRUE : not(below(real(max), value)),
      );
      return and(hasPartner, ite(isGiven, inRange, same(value, asReal(fallbackOf(setting)))));
    };
    this.byName = new Map(open.map((each) => [each.setting.name, each]));
    this.areValid = and(...open.map(isValid));
  }

  named(name: string): OpenSetting {
    return this.byName.get(name) as OpenSetting;
  }
}
