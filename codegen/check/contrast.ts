import type { Form } from '../form.js';
import { LIMITS } from '../limits.js';
import type { Item } from './item.js';

export function checkContrast(spec: Item, instructions: Form['instructions']): Form['contrast'] {
  const item = spec.child('contrast');
  const knobs = instructions.filter(({ fields }) => fields.length === 1).map(({ name }) => name);
  const signal = (parent: Item, key: string): string =>
    parent.oneOf(parent.need(key).scalar, spec.names('wires', 'analog'), 'wire');
  // If an instruction has failed its own check, a knob that names it would only add a misleading error.
  if (!item || instructions.length < spec.items('instructions').length) return undefined;
  const contrast = {
    knobs: item.list('knobs').map((knob) => item.oneOf(knob, knobs, 'instruction with one field')),
    asked: signal(item, 'asked'),
    safe: signal(item, 'safe'),
  };
  const widthOf = (knob: string): number => instructions.find(({ name }) => name === knob)?.fields[0].width ?? 0;
  const bits = contrast.knobs.reduce((sum, knob) => sum + widthOf(knob), 0);
  if (bits <= LIMITS.bitsOfContrast) return contrast;
  spec.problems.warn(
    item.need('knobs').at,
    `these knobs have ${bits} bits, and only ${LIMITS.bitsOfContrast} can be searched, so there will be no advice on contrast`,
    'List fewer instructions.',
  );
  return undefined;
}
