import { builtInSpecs, checkFiles, DiskSpecs } from './specs.js';

const builtIn = new DiskSpecs(builtInSpecs()[0]);

/** Checks a spec given as text. It can extend the built-in chips, and the `others` given by name. */
export function checkText(text, others = {}) {
  const files = new Map(
    Object.entries({ 'my.yaml': text, ...others }).map(([name, body]) => [name, { path: name, name, text: body }]),
  );
  return checkFiles(files.get('my.yaml'), {
    resolve: (reference, from) => files.get(reference) ?? builtIn.resolve(reference, from),
    candidates: (from) => builtIn.candidates(from),
  });
}

/** A spec that extends a built-in chip with `changes`, which start on line 4. */
export const variantOf = (chip, changes) => `format: 1\nchip: mine\nextends: [${chip}]\n${changes}\n`;
