/** `COM0..15, COM64, COMS`. `icons` is the number of the icon row's pin. */
export function describePins(prefix: 'COM' | 'SEG', pins: readonly number[], icons = -1): string {
  const sorted = [...new Set(pins)].filter((pin) => pin !== icons).sort((a, b) => a - b);
  const starts = sorted.filter((pin) => !sorted.includes(pin - 1));
  const ends = sorted.filter((pin) => !sorted.includes(pin + 1));
  const runs = starts.map((start, index) => `${prefix}${start}${ends[index] > start ? `..${ends[index]}` : ''}`);
  if (pins.includes(icons)) runs.push('the icon row');
  return runs.length > 6 ? `${runs.slice(0, 6).join(', ')} and more` : runs.join(', ');
}
