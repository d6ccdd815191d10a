// A chip that a user generated with the first release lacks what the contract has gained since. This fills that in.
import type * as Present from './contract.js';

type Gained<Whole, Later extends keyof Whole> = Omit<Whole, Later> & Partial<Pick<Whole, Later>>;

export type Core = Gained<Present.Core, 'latch' | 'loadLatch' | 'driverChanges' | 'isInPowerSave'>;

export type ChipDescription = Gained<Omit<Present.ChipDescription, 'buses' | 'rules'>, 'framesPerMark' | 'iconCom'> & {
  readonly buses: readonly Gained<Present.Bus, 'source'>[];
  readonly rules: readonly Gained<Present.Rule, 'phrases'>[];
};

/** A chip from any release. */
export interface Chip {
  readonly description: ChipDescription;
  readonly instructions: readonly Present.Instruction[];
  create(wiring: Present.Wiring, observer: Present.Observer): Core;
}

function completed(core: Core): Present.Core {
  let looks = 0;
  return Object.defineProperties(core, {
    latch: { value: new Uint8Array(0) },
    loadLatch: { value: () => {} },
    // It does not say when its drivers change, so they may have at every look.
    driverChanges: { get: () => looks++ },
    isInPowerSave: { get: () => core.value('power_save') },
  }) as Present.Core;
}

export function upToDate(chip: Chip): Present.Chip {
  const { description } = chip;
  if (description.framesPerMark !== undefined) return chip as Present.Chip;
  const phrasesIn = (message: string): string[] => message.match(/(?<=\{\$)\w+/g) ?? [];
  return {
    instructions: chip.instructions,
    description: {
      ...description,
      framesPerMark: 1,
      iconCom: description.comCount - 1,
      buses: description.buses.map((bus) => ({ source: '', ...bus })),
      rules: description.rules.map((rule) => ({ phrases: phrasesIn(rule.message), ...rule })),
    },
    create: (wiring, observer) => completed(chip.create(wiring, observer)),
  };
}
