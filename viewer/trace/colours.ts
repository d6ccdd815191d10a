const NAMES = [
  'panel',
  'line',
  'grid',
  'text',
  'dim',
  'accent',
  'good',
  'error',
  'warning',
  'note',
  'violet',
  'pink',
] as const;

export type ColourName = (typeof NAMES)[number];
export type Colours = Readonly<Record<ColourName | 'mono', string>>;

/** The theme's colours as a canvas needs them, which is resolved for light or dark. */
export function readColours(): Colours {
  const sample = document.body.appendChild(document.createElement('i'));
  const resolved = NAMES.map((name) => {
    sample.style.color = `var(--${name})`;
    return [name, getComputedStyle(sample).color];
  });
  const mono = getComputedStyle(sample).getPropertyValue('--mono');
  sample.remove();
  return { ...Object.fromEntries(resolved), mono };
}
