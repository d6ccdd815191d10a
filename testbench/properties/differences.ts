import type { Board } from '../../sim/board/board.js';
import type { Device } from '../../sim/board/device.js';
import type { ChipDescription, Core } from '../../sim/contract.js';
import { hex } from '../../sim/text/quantities.js';
import { sameBytes } from './watch.js';

export function cellName({ ramColumns }: ChipDescription, address: number): string {
  return `ram[${Math.floor(address / ramColumns)}, ${address % ramColumns}]`;
}

/** The first of these registers and signals in which two boards differ, or else the first RAM byte. */
export function stateDifference(a: Board, b: Board, names: readonly string[]): string | undefined {
  for (const device of a.devices) {
    const difference = chipDifference(device, b.devices[device.index], names);
    if (difference) return device.label + difference;
  }
}

function chipDifference(
  { core: first, description }: Device,
  { core: second }: Device,
  names: readonly string[],
): string | undefined {
  const [ours, theirs] = [first.registers, second.registers];
  for (const name of names) {
    const x = ours[name] ?? first.value(name);
    const y = theirs[name] ?? second.value(name);
    if (x !== y && !(Number.isNaN(x) && Number.isNaN(y))) return `${name} is ${x} against ${y}`;
  }
  const cell = ramDifference(first, second);
  return cell && `${cellName(description, cell.address)} is ${cell.bytes.join(' against ')}`;
}

/** The first RAM byte in which two cores differ, and what each has there. */
export function ramDifference(first: Core, second: Core): { address: number; bytes: string[] } | undefined {
  if (sameBytes(first.ram, second.ram) && sameBytes(first.written, second.written)) return undefined;
  const address = first.ram.findIndex(
    (byte, at) => byte !== second.ram[at] || first.written[at] !== second.written[at],
  );
  return {
    address,
    bytes: [first, second].map(({ ram, written }) => (written[address] ? `0x${hex(ram[address])}` : 'unwritten')),
  };
}

/** The registers that instructions and data decide, whatever the bus and the timing. */
export function controlRegisters({ chip }: Board): string[] {
  return chip.description.registers
    .filter(
      ({ name, group, width, job }) => group === 'control' && width > 0 && (job !== 'decoder' || name === 'pending'),
    )
    .map(({ name }) => name);
}
