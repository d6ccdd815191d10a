/** A byte with its bits in the opposite order. */
export function reversed(byte: number): number {
  let turned = 0;
  for (let bit = 0; bit < 8; bit++) turned = (turned << 1) | ((byte >> bit) & 1);
  return turned;
}
