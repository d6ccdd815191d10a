/** Finds the channel of a VCD identifier code from its bytes, without making a string of them. */
export class IdTable {
  private readonly slots: Int32Array;
  private readonly codes: Uint8Array[] = [];

  /** A code's channel is its index. */
  constructor(codes: readonly string[]) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(codes.length * 2 + 2))).fill(-1);
    for (const [channel, text] of codes.entries()) {
      const code = Uint8Array.from(text, (character) => character.charCodeAt(0));
      this.codes.push(code);
      this.slots[this.slotOf(code, 0, code.length)] = channel;
    }
  }

  /** -1 for a code that was not declared. */
  find(bytes: Uint8Array, start: number, end: number): number {
    return this.slots[this.slotOf(bytes, start, end)];
  }

  private slotOf(bytes: Uint8Array, start: number, end: number): number {
    const mask = this.slots.length - 1;
    for (let slot = digestOf(bytes, start, end) & mask; ; slot = (slot + 1) & mask) {
      if (this.slots[slot] < 0) return slot;
      const code = this.codes[this.slots[slot]];
      let same = code.length === end - start;
      for (let i = 0; same && i < code.length; i++) same = code[i] === bytes[start + i];
      if (same) return slot;
    }
  }
}

/** FNV-1a, cut to a small integer. No bytes give 0. */
export function digestOf(bytes: Uint8Array, start: number, end: number): number {
  let digest = 0;
  for (let i = start; i < end; i++) digest = Math.imul(digest ^ bytes[i], 0x01000193);
  return (digest ^ (digest >>> 15)) & 0x3fffffff;
}
