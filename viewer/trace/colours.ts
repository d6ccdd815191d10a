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

/** A canvas cannot use CSS variables, so this reads their values in the present theme. */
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

/** Calls back when the user or the system switches between light and dark. */
export function onThemeChange(listener: () => void): void {
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', listener);
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}
