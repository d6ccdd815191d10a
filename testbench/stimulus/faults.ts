import fc from 'fast-check';
import type { Bus, ChipDescription } from '../../sim/contract.js';
import { hex } from '../../sim/text/quantities.js';

/** Longer than any bus limit, so that a fault is the only thing wrong. */
const slowly = (...lines: string[]): string => lines.flatMap((line) => (line ? [line, 'wait 1us'] : [])).join('\n');

/** Things that a host should not do. Each is one step, and leaves the bus idle. */
export function faults({ inputs }: ChipDescription, bus: Bus): fc.Arbitrary<string> {
  const named = (role: string) => inputs.find((pin) => pin.role === role) ?? inputs[0];
  const { name: select, active = 0 } = named('select');
  const [reset, address, data] = [named('reset').name, named('address').name, named('data').name];
  const selected = (...lines: string[]): string =>
    slowly(`pin ${select}=${active}`, ...lines, `pin ${select}=${1 - active}`);
  const byte = fc.nat(255).map(hex);
  const bit = fc.nat(1);
  const mostly = (usual: fc.Arbitrary<string | number>) =>
    fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: fc.constant('x'), weight: 1 });
  const interruption = fc.constantFrom('', 'reset', `pin ${select}=x`, bus.protocol === '6800' ? 'pin RW=1' : '');
  const isSerial = bus.protocol === 'serial';
  const access = fc.oneof(
    byte.map((value) => `cmd ${value}`),
    byte.map((value) => `data ${value}`),
    ...(isSerial ? [] : [fc.constantFrom('status', 'read 1')]),
  );

  const spare = inputs.filter((pin) =>
    pin.role === 'select' ? pin.name !== select : !pin.role && !Object.values(bus.roles).includes(pin.bit),
  );
  const anyBus = [
    access.map((line) => slowly(`pin ${reset}=0`, line, `pin ${reset}=1`)),
    access.map((line) => [`pin ${reset}=0`, 'wait 1us', `pin ${reset}=1`, line, 'wait 1us'].join('\n')),
    ...(spare.length > 0
      ? [
          fc
            .tuple(fc.constantFrom(...spare), access)
            .map(([{ name, idle }, line]) => slowly(`pin ${name}=${1 - idle}`, line, `pin ${name}=${idle}`)),
        ]
      : []),
  ];

  if (isSerial) {
    const clocked = (bits: readonly (string | number)[]): string[] =>
      bits.flatMap((level) => [`pin SID=${level}`, 'pin SCLK=1', 'pin SCLK=0']);
    const someBits = fc.array(mostly(bit), { maxLength: 9, size: 'max' });
    return fc.oneof(
      ...anyBus,
      fc
        .tuple(mostly(bit), someBits, interruption, someBits)
        .map(([rs, first, middle, last]) =>
          selected(`pin ${address}=${rs}`, ...clocked(first), middle, ...clocked(last)),
        ),
      fc.constant(selected('pin SCLK=x', 'pin SCLK=0')),
      fc.constant(slowly(...clocked([1, 0]))),
    );
  }

  const is6800 = bus.protocol === '6800';
  const cycle = fc.record({
    reads: fc.boolean(),
    rs: mostly(bit),
    value: mostly(byte),
    middle: interruption,
    selectEndsIt: fc.boolean(),
  });
  return fc.oneof(
    ...anyBus,
    cycle.map(({ reads, rs, value, middle, selectEndsIt }) => {
      const [start, end] = is6800 ? ['E=1', 'E=0'] : reads ? ['/RD=0', '/RD=1'] : ['/WR=0', '/WR=1'];
      const setUp = `pin ${address}=${rs} ${data}=${reads ? 'z' : value}${is6800 ? ` RW=${Number(reads)}` : ''}`;
      const pulse = selectEndsIt
        ? `${selected(setUp, `pin ${start}`, middle)}\n${slowly(`pin ${end}`)}`
        : selected(setUp, `pin ${start}`, middle, `pin ${end}`);
      return `${pulse}\n${slowly(`pin ${data}=z`)}`;
    }),
    fc.constant(is6800 ? selected('pin E=x', 'pin E=0') : selected('pin /WR=x', 'pin /WR=1')),
  );
}
