// A batch of pin changes in a user's terms: nanoseconds, and words that hold the pins in the order in which they were named.
import { PinBatch } from '../board/pin-batch.js';
import { atPlace, InputError } from '../text/input-error.js';
import type { Host } from './host.js';
import { checkTime, shown, toPicoseconds } from './levels.js';
import type { PinHandle } from './pin-handle.js';

export function playRecording(
  host: Host,
  pins: readonly PinHandle[],
  timesNs: ArrayLike<number>,
  words: ArrayLike<number>,
): void {
  const { board } = host;
  let [mask, width] = [0, 0];
  for (const pin of pins) {
    if (mask & pin.mask) throw new InputError(`playPins lists ${pin.name} twice, under this name or another.`);
    mask |= pin.mask;
    width += pin.range.width;
  }
  if (typeof timesNs?.length !== 'number' || timesNs.length !== words?.length)
    throw new InputError('playPins needs two arrays of the same length: the times, and the levels at each.');
  let time = board.now;
  for (let index = 0; index < timesNs.length; index++) {
    time = atPlace({ file: `timesNs[${index}]` }, () => checkTime(timesNs[index] ?? null, time));
    const word = words[index];
    if (!Number.isInteger(word) || word < 0 || word >= 2 ** width)
      throw new InputError(`levels[${index}] cannot be ${shown(word)}. These pins take 0..${2 ** width - 1}.`);
  }
  const batch = new PinBatch(board);
  const [others, unknown, floating] = [board.levels & ~mask, board.unknown & ~mask, board.floating & ~mask];
  for (let index = 0; index < timesNs.length; index++) {
    let [word, levels] = [words[index], others];
    for (const pin of pins) {
      levels |= pin.bitsOf(word & (2 ** pin.range.width - 1));
      word >>>= pin.range.width;
    }
    host.setByHandAt = toPicoseconds(timesNs[index]);
    batch.add(host.setByHandAt, levels, unknown, floating);
  }
  batch.flush();
}
