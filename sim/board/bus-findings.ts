// The wording of what a board finds on its bus, beside the spec's rules and the AC limits.
import type { Limit, Limits } from '../buses/limits.js';
import type { PinLayout } from '../buses/pin-layout.js';
import type { FindingText } from '../findings/findings.js';
import { formatTime, hex } from '../text/quantities.js';

export function readTooEarly(pulse: number, access: Limit): FindingText {
  return {
    rule: 'read-too-early',
    severity: 'warning',
    message: `A read pulse ended after ${formatTime(pulse)}, and the data is valid only after ${access.symbol}, ${formatTime(access.ps)}.`,
    fix: 'Make the read strobe longer.',
    source: access.source,
  };
}

export function readMismatch({ bus }: PinLayout, isStatus: boolean, captured: number, driven: number): FindingText {
  return {
    rule: 'read-mismatch',
    severity: 'warning',
    message: `A ${isStatus ? 'status' : 'data'} read shows ${hex(captured)} in the capture, where the model drives ${hex(driven)}.`,
    fix: 'Check the chip type and the order of the data pins, and that the capture starts before the set-up.',
    source: bus.source,
  };
}

export function readConflict({ bus }: PinLayout): FindingText {
  return {
    rule: 'read-conflict',
    severity: 'warning',
    message: 'Several chips were selected for a read, and drove the data bus against each other.',
    fix: 'Select one chip at a time to read it.',
    source: bus.source,
  };
}

export function readsNotListed(listed: number): FindingText {
  return {
    rule: 'reads-not-listed',
    severity: 'note',
    message: `Only the first ${listed} reads are listed. The rest were still simulated.`,
    fix: '',
    source: '',
  };
}

export function noAcknowledge({ bus }: PinLayout, address: number): FindingText {
  return {
    rule: 'no-acknowledge',
    severity: 'note',
    message: `Nothing in the capture acknowledges the address ${hex(address)}. The model does, and takes any bytes that follow.`,
    fix: 'If a real chip was on the bus, check its address straps, its supply and its reset pin.',
    source: bus.source,
  };
}

export function rsInsideByte(pins: PinLayout, clocks: number): FindingText {
  const [address, clock] = [pins.nameOf(pins.address), pins.nameOf(pins.strobe)];
  return {
    rule: 'rs-inside-byte',
    severity: 'warning',
    message: `${address} changed after ${clocks} of a byte's 8 clocks. It counts at the eighth alone, so a command may have been taken for data, or data for a command.`,
    fix: `Change ${address} only while ${clock} is idle. With hardware SPI, wait until the last byte has left the shift register, and not just the buffer.`,
    source: pins.bus.source,
  };
}

export function busContention(pins: PinLayout, limits: Limits): FindingText {
  const disable = limits.byMeasure.get('output-disable');
  const data = pins.nameOf(pins.data);
  const span = pins.isSerial
    ? 'from the end of a read instruction until chip select rises'
    : `before the read strobe, and for ${formatTime(disable?.ps ?? 0)} after it`;
  return {
    rule: 'bus-contention',
    severity: 'error',
    message: `The host drove ${data} while the chip was driving it for a read.`,
    fix: `Release ${data} ${span}. In a script, use 'pin ${data}=z'.`,
    source: disable?.source ?? pins.bus.source,
  };
}
