import fc from 'fast-check';

/** Versions of a text with a few pieces cut out or put in. Most are nearly valid, so they reach deep into a parser. */
export function editsOf(text: string, words: readonly string[]): fc.Arbitrary<string> {
  const insertion = fc.oneof(
    fc.constantFrom(...words),
    fc.constantFrom('', ' ', '\n', '\r', '\t', '\0', '9'.repeat(400)),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const at = fc.noBias(fc.oneof(fc.nat(text.length), fc.nat(Math.min(text.length, 200))));
  const edit = fc.record({ at, removed: fc.nat(12), insertion, spaced: fc.boolean() });
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (edited, { at, removed, insertion, spaced }) =>
          edited.slice(0, at) + (spaced ? ` ${insertion} ` : insertion) + edited.slice(at + removed),
        text,
      ),
    );
}
