import type { PinMap } from '../inputs/capture/mapping/pin-map.js';
import { isSignalBit, ownName } from '../inputs/capture/mapping/terminals.js';

/** A capture's own name for each pin that it drives, as `TraceSubject.captureNames` takes them. */
export function captureNamesOf({ wires }: PinMap): Record<number, string> {
  const names = [...wires].flatMap(([{ bit }, source]) =>
    isSignalBit(source) ? [[bit, `${source.inverted ? '~' : ''}${ownName(source.signal)}`]] : [],
  );
  return Object.fromEntries(names);
}
