import type { Bus } from '../contract.js';
import { InputError, quote } from '../text/input-error.js';
import { motorola } from './6800/protocol.js';
import { intel } from './8080/protocol.js';
import { i2c } from './i2c/protocol.js';
import { PinLayout, type Pinout } from './pin-layout.js';
import type { Protocol } from './protocol.js';
import type { Framing } from './roles.js';
import { spi } from './spi/protocol.js';

/** Every protocol, by its name in specs. */
export const PROTOCOLS: Readonly<Record<Bus['protocol'], Protocol>> = {
  serial: spi,
  i2c,
  '8080': intel,
  '6800': motorola,
};

const USUAL_BUS = 'spi4';

export function findBus({ buses, name: chip }: Pinout, name: string | undefined): Bus {
  const bus =
    buses.find((candidate) => candidate.name === (name?.toLowerCase() ?? USUAL_BUS)) ??
    (name === undefined ? buses[0] : undefined);
  if (!bus)
    throw new InputError(
      `the ${chip} has no bus ${quote(name ?? '')}. Choose from ${buses.map((known) => known.name).join(', ')}.`,
    );
  return bus;
}

/** A chip's pins on one of its buses. */
export function layoutOf(description: Pinout, bus: Bus, furtherSelects?: readonly string[]): PinLayout {
  return new PinLayout(description, bus, protocolOf(bus).roles, framingOf(bus), furtherSelects);
}

export const protocolOf = (bus: Bus): Protocol => PROTOCOLS[bus.protocol];

export const framingOf = (bus: Bus): Framing => protocolOf(bus).framing(bus);

/** Whether a host that speaks one of these buses would make the same bytes on the other. */
export const isSameFraming = (a: Bus, b: Bus): boolean =>
  a.protocol === b.protocol && framingOf(a).clocksPerByte === framingOf(b).clocksPerByte;

/** The instruction that a host sends by itself on this bus, ahead of a transfer of this kind. */
export function announcerOf({ dataRun, reads }: Bus, kind: string): string | undefined {
  return kind === 'data' ? dataRun : kind === 'read' ? reads?.data : kind === 'status' ? reads?.status : undefined;
}

/** Whether an instruction is part of a bus's framing, and so does not mean the same on every bus. */
export function isAnnouncer(buses: readonly Bus[], instruction: string | undefined): boolean {
  const announcers = buses.flatMap(({ dataRun, reads }) => [dataRun, reads?.data, reads?.status]);
  return instruction !== undefined && announcers.includes(instruction);
}
