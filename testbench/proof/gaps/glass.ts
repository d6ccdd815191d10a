// What a proof may take as known about the facts that are measured on the glass.
import type { OpenBus } from '../model/bus.js';
import { isEqual, isLess } from '../model/operators.js';
import type { State } from '../model/state.js';
import type { LocalTerms } from '../model/view.js';
import type { Basis, Prover } from '../prover.js';
import { and, not, or, type Term, TRUE } from '../smt/term.js';
import { asBool, whole } from '../smt/wholes.js';
import { refreshingOf, steadinessOf, takesUndefinedData } from './repeating-scan.js';

/** Each list of facts and numbers never falls. */
const ORDERS = [
  [0, 'lightest', 'darkest', 1],
  [0, 'on_shade', 1],
  [0, 'off_shade', 1],
  [0, 'frame_hz'],
  [0, 'glass_dc'],
  [0, 'glass_v0'],
  ['undefined_pixels', 'scanned_pixels'],
  ['glass_first_seg', 'glass_last_seg'],
  ['written_first_seg', 'written_last_seg'],
];

/** The facts of a glass that nothing scans. */
const UNSCANNED = {
  frame_hz: 0,
  data_shown: 0,
  undefined_pixels: 0,
  scanned_pixels: 0,
  glass_dc: 0,
  lightest: 0,
  darkest: 1,
  on_shade: 1,
  off_shade: 0,
};

const SHARES_OF_DRIVE = ['lightest', 'darkest'];

/** What is known of the chip that drives a glass. */
interface Driver {
  readonly isScanning: Term;
  readonly mayShowUndefined: Term;
  /** Each pixel is fully on or fully off. */
  readonly isSteady: boolean;
}

/** What holds of these facts by the way in which they are measured. Some values of them always satisfy it. */
export function relationsOf(facts: LocalTerms, { isScanning, mayShowUndefined, isSteady }: Driver): Term {
  const is = (name: string, value: number): Term => (name in facts ? isEqual(facts[name], whole(value)) : TRUE);
  const orders = ORDERS.map((order) =>
    order.flatMap((item) => (typeof item === 'number' ? whole(item) : (facts[item] ?? []))),
  );
  return and(
    ...orders.flatMap((order) => order.slice(1).map((next, at) => not(isLess(next, order[at])))),
    or(isScanning, and(...Object.entries(UNSCANNED).map(([name, value]) => is(name, value)))),
    // A glass of which nothing was said suits the drive in use.
    'glass_v0' in facts ? or(not(is('glass_v0', 0)), is('off_shade', 0)) : TRUE,
    or(mayShowUndefined, is('undefined_pixels', 0)),
    ...(isSteady ? SHARES_OF_DRIVE.map((name) => or(is(name, 0), is(name, 1))) : []),
  );
}

export interface KnownGlass {
  holdsIn(bus: OpenBus, state: State): Term;
  /** What a proof that uses it also rests on. */
  readonly bases: readonly Basis[];
}

export function knownGlass(facts: LocalTerms, prover: Prover): KnownGlass {
  const steadiness = SHARES_OF_DRIVE.some((name) => name in facts) ? steadinessOf(prover) : undefined;
  const refreshing = 'undefined_pixels' in facts ? refreshingOf(prover) : undefined;
  return {
    holdsIn: (bus, state) =>
      relationsOf(facts, {
        isScanning: and(bus.scans(state), not(asBool(bus.machine.view(state).valueNamed('power_save')))),
        mayShowUndefined: refreshing ? takesUndefinedData(bus, state) : TRUE,
        isSteady: steadiness !== undefined,
      }),
    bases: [...(steadiness ?? []), ...(refreshing ?? []), { assumptions: ['measured glass'], helpers: [], smt: '' }],
  };
}
