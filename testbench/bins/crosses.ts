import { crossesOf, pairName, registersAfter } from '../stimulus/crosses.js';
import type { Subject } from '../subject.js';
import type { Bin } from './bin.js';

/**
 * Makes a bin for each corner and mode bit. The bin is hit once the chip has ended that corner with every reachable
 * pair of values of this bit and any other. A bin for each pair would far outnumber all the other bins.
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
