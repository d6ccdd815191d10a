import { crossesOf, pairName, registersAfter } from '../stimulus/crosses.js';
import type { Subject } from '../subject.js';
import type { Bin } from './bin.js';

/**
 * A bin for each corner and mode bit. It is hit when the chip ended that corner in every pair of values of this bit and
 * another, of those that can be reached. A bin for each pair would outnumber all the other bins many times over.
 */
export function crossBins(subject: Subject): Bin[] {
  const { pairs, corners } = crossesOf(subject);
  return corners.flatMap(({ name, bits, scenarios }) => {
    const reached = scenarios.map((scenario) => registersAfter(subject, scenario));
    const missed = [...pairs].filter(
      ([pair, [a, b]]) =>
        bits.includes(a) && bits.includes(b) && !reached.some((modes) => pairName(a, b, modes) === pair),
    );
    return bits.map((bit): Bin => {
      const [lacking] = missed.find(([, both]) => both.includes(bit)) ?? [];
      return {
        group: 'crosses',
        goal: { kind: 'cross', corner: name, bit, lacking },
        name: `corner ${name} crossed with ${bit}${lacking ? `: never with ${lacking}` : ''}`,
        hit: !lacking,
      };
    });
  });
}
