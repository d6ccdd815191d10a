/** Set by .ci/run. Without it, the slowest tests take a sample or are skipped, so that `npm test` stays quick. */
export const isThorough = Boolean(process.env.THOROUGH);

const ONE_OF_EACH_FAMILY = ['ks0741', 's6b0717', 'st7567s', 'pcd8544', 'ks0108-128x64'];

export const isLeftToThorough = (chip) => !isThorough && !ONE_OF_EACH_FAMILY.includes(chip);

export const ONLY_THOROUGH = 'It is slow, and runs with THOROUGH=1.';
