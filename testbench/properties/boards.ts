// Properties of boards with several chips.
import type { Subject } from '../subject.js';
import { checkModule, moduleChecks } from './module.js';
import type { Campaign, Check, PropertyResult } from './property.js';
import { checkSlave, slaveChecks } from './slave.js';

/** By the names that `expect property=NAME` gives them. */
export function boardChecks(subject: Subject): Record<string, Check> {
  return { ...slaveChecks(subject), ...moduleChecks(subject) };
}

export function* checkBoards(subject: Subject, campaign: Campaign): Generator<PropertyResult> {
  yield* checkSlave(subject, campaign);
  yield* checkModule(subject, campaign);
}
