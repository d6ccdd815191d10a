// How several of a chip share one glass.
import type { DeclaredPin } from '../declarations.js';
import type { Form } from '../form.js';
import type { Item } from './item.js';

export function checkCascade(spec: Item, settings: readonly string[]): Form['cascade'] {
  const item = spec.child('cascade');
  const driven = spec
    .items('pins')
    .filter((pin) => pin.child('drive'))
    .map(({ name }) => name);
  return (
    item && {
      slave: Object.fromEntries(
        item.items('slave').map((strap) => [item.oneOf(strap.key, settings, 'setting'), Number(strap.scalar.text)]),
      ),
      pins: item.list('pins').map((pin) => item.oneOf(pin, driven, "pin with 'drive'")),
      levels: Object.fromEntries(
        item
          .items('levels')
          .map((level) => [
            item.oneOf(level.key, settings, 'setting'),
            item.oneOf(level.scalar, spec.names('analog'), 'voltage'),
          ]),
      ),
    }
  );
}

export function checkModule(spec: Item, pins: readonly DeclaredPin[]): Form['module'] {
  const item = spec.child('module');
  if (!item) return undefined;
  const { problems } = spec;
  item.need('selects');
  const [first, ...further] = item.list('selects');
  const own =
    pins.find(({ role }) => role === 'select') ?? problems.fail(item.at, 'the chips of a module need a select pin');
  if (first.text !== own.name)
    problems.fail(
      first.at,
      `the first chip's select is the pin ${own.name}`,
      `Write that, or give the pin 'printed-as: ${first.text}'.`,
    );
  const taken = new Set(pins.map(({ name }) => name));
  for (const { text, at } of further) {
    if (taken.has(text)) problems.add(at, `the name '${text}' is already taken`, 'Give each chip a select of its own.');
    taken.add(text);
  }
  const selects = [first, ...further].map(({ text }) => text);
  return { selects, across: item.number('across') ?? selects.length };
}
