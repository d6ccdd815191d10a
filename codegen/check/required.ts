import { SCAN_SIGNALS } from '../declarations.js';
import type { Item } from './item.js';

/** What the simulator reads from every chip. */
export const REQUIRED_SIGNALS = [...SCAN_SIGNALS, 'power_save', 'VOUT', 'V0', 'V1', 'V2', 'V3', 'V4'];

export function checkRequiredNames(spec: Item): void {
  const signals = spec.names('registers', 'wires', 'analog', 'pins');
  const missing = [
    ...REQUIRED_SIGNALS.filter((name) => !signals.includes(name)),
    ...(spec.names('settings').includes('vdd') ? [] : ['the setting vdd']),
    ...(spec.items('buses').length > 0 ? [] : ['a bus']),
  ];
  if (missing.length > 0)
    spec.problems.add(
      spec.at,
      `the simulator needs ${missing.join(', ')}`,
      'Define them, or extend a chip that has them.',
    );
}
