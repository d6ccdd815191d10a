import { Board } from '../../sim/board/board.js';
import { protocolOf } from '../../sim/buses/index.js';
import type { Finding } from '../../sim/findings/findings.js';
import { Host } from '../../sim/host/host.js';
import { formatHz, formatTime } from '../../sim/text/quantities.js';

/** How long a write can keep the chip busy. A spec only says when that time ends, so a byte is tried on a spare board. */
function busyTime({ chip, options }: Board): number {
  const { busyUntil } = chip.description;
  if (busyUntil === undefined) return 0;
  const spare = new Board(chip, options);
  const host = new Host(spare);
  let writtenAt = Infinity;
  spare.listeners.push({
    transfer({ time }) {
      writtenAt = time;
    },
  });
  host.reset();
  host.data([0]);
  return Math.max(0, spare.primary.core.registers[busyUntil] - writtenAt);
}

/** What to tell a user whose bus missed a timing limit. */
export function fastestRate(board: Board, findings: readonly Finding[]): string[] {
  const { checker, settings } = board.primary;
  if (!findings.some(({ rule, measure }) => rule === 'timing' && measure !== 'reset-pulse')) return [];
  const { bus } = board.pins;
  const protocol = protocolOf(bus);
  const busy = busyTime(board);
  const strobe = protocol.shortestPeriod(checker.limits);
  // A serial clock may keep its speed, as long as the host pauses between bytes.
  const period = board.pins.isSerial ? strobe : Math.max(strobe, busy);
  if (period === 0) return [];
  // Rounded down, so that the figure itself passes.
  const step = period > 1e6 ? 10 ** (Math.floor(Math.log10(1e12 / period)) - 2) : 1e4;
  const fastest = formatHz(Math.floor(1e12 / period / step) * step);
  return [
    `The fastest ${protocol.rateName} that can pass at VDD ${settings.values.vdd} V is ${fastest}, a period of ${formatTime(period)}.`,
    ...(busy > strobe
      ? [`A write keeps the chip busy for up to ${formatTime(busy)}. Only a host that polls BUSY may write sooner.`]
      : []),
  ];
}
