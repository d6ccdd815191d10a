import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fourDigitsAt } from './characters.js';

test('four digits read together equal four read one by one, and any other byte among them gives -1', () => {
  const byte = fc.oneof({ weight: 6, arbitrary: fc.integer({ min: 0x2f, max: 0x3a }) }, fc.nat(255));
  fc.assert(
    fc.property(fc.tuple(byte, byte, byte, byte), (bytes) => {
      const text = String.fromCharCode(...bytes);
      const view = new DataView(Uint8Array.of(0, ...bytes).buffer);
      expect(fourDigitsAt(view, 1)).toBe(/^\d{4}$/.test(text) ? Number(text) : -1);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
