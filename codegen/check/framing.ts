// What a bus says of how its bytes are framed, and of what the chip sends back on it.
import type { Bus, BusDrive } from '../declarations.js';
import { checkCondition } from './expressions.js';
import type { Item } from './item.js';
import type { Scope } from './scope.js';

/** The keys of a bus that a protocol has a use for. `reads.data` is a key under `reads`, needed only if that is there. */
export interface FramingKeys {
  readonly needs: readonly string[];
  readonly allows: readonly string[];
}

/** `data-run` is not listed, because released specs may give it on any bus. */
const OWNED_KEYS = ['leading-bit', 'address', 'reads'];

function checkKeys(item: Item, { needs, allows }: FramingKeys): void {
  const { problems } = item;
  for (const key of OWNED_KEYS) {
    const given = item.child(key);
    if (given && !needs.includes(key) && !allows.includes(key))
      problems.add(given.at, `the protocol ${item.text('protocol')} has no use for '${key}'`, 'Remove it.');
  }
  for (const [key, inner] of needs.map((path) => path.split('.'))) {
    if (inner) item.child(key)?.need(inner);
    else item.need(key);
  }
  if (item.flag('leading-bit') && item.child('data-run'))
    problems.add(item.need('leading-bit').at, 'a bus cannot have both a leading bit and a data run', 'Remove one.');
  if (item.child('reads') || item.child('address')) item.need('drive');
}

export function checkFraming(
  spec: Item,
  item: Item,
  keys: FramingKeys = { needs: [], allows: [] },
): Pick<Bus, 'dataRun' | 'hasLeadingBit' | 'address' | 'reads'> {
  const nameIn = (section: string, what: string, entry: Item | undefined): string | undefined =>
    entry?.oneOf(entry.scalar, spec.names(section), what);
  const reads = item.child('reads');
  item.problems.attempt(() => checkKeys(item, keys));
  return {
    dataRun: nameIn('instructions', 'instruction', item.child('data-run')),
    hasLeadingBit: item.flag('leading-bit') || undefined,
    address: nameIn('wires', 'wire', item.child('address')),
    reads: reads && {
      status: nameIn('instructions', 'instruction', reads.child('status')),
      data: nameIn('instructions', 'instruction', reads.child('data')),
      dummyBits: reads.number('dummy-bits') ?? 0,
    },
  };
}

export function checkBusDrives(spec: Item, buses: readonly Bus[], scope: Scope): BusDrive[] {
  const driving = buses.flatMap((bus) => {
    const drive = spec.need('buses').need(bus.name).child('drive');
    return drive ? { bus, drive } : [];
  });
  return scope.problems.each(driving, ({ bus, drive }) => {
    const bit =
      bus.dataBit ?? scope.problems.fail(drive.at, 'only a serial bus has a drive', 'Put it on the data pins.');
    const [when, level, defined] = ['when', 'level', 'defined'].map((key) =>
      checkCondition(drive.need(key).scalar, scope.ofBus(bus.name)),
    );
    return { bus: bus.name, bit, when, level, defined };
  });
}
