/** Set by .ci/run. Without it, the slowest tests take a sample or are skipped, so that `npm test` stays quick. */
export const isThorough = Boolean(process.env.THOROUGH);

const SAMPLE = ['ks0741', 's6b0717', 'pcd8544'];

export const isLeftToThorough = (chip) => !isThorough && !SAMPLE.includes(chip);

export const ONLY_THOROUGH = 'It is slow, and runs with THOROUGH=1.';
