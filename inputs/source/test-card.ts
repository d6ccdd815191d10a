import type { Board } from '../../sim/board/board.js';
import type { Core } from '../../sim/contract.js';
import { controlOf, scratchHost } from '../../sim/host/trials.js';

/** Bars down the left and along the top and a shorter one under it make an F, which shows any mirroring. */
function cardByte(page: number, x: number): number {
  const isInLetter = page >= 1 && page <= 5 && x >= 8 && x < (page === 1 ? 40 : page === 3 ? 32 : 16);
  const isInChequers = x >= 48 && (page + (x >> 3)) % 2 === 0;
  return isInLetter || isInChequers ? 0xff : Number(page === 0) | (x === 0 ? 0xff : 0);
}

/** The card is written through the bus of a scratch board, so the set-up mirrors it as it would a real picture. */
function drawCard(board: Board): Core {
  const { ramPages, ramColumns, segCount } = board.chip.description;
  const bytesInColumn = Math.max(1, Math.round(ramColumns / segCount));
  const host = scratchHost(board);
  const { core } = host.board.primary;
  const control = controlOf(board);
  const isAddressable = 'page' in control && 'column' in control;
  for (let page = 0; page < ramPages; page++) {
    const bytes = Array.from({ length: ramColumns }, (_, column) => cardByte(page, Math.floor(column / bytesInColumn)));
    // A chip with other counters, or in a mode that stores elsewhere, still gets the card.
    core.ram.set(bytes, page * ramColumns);
    if (!isAddressable) continue;
    core.load({ ...control, page, column: 0 });
    host.data([bytes[0]]);
    const isAcross = core.registers.column === 1;
    if (isAcross) host.data(bytes.slice(1));
  }
  return core;
}

/** Does `work` with a test card in every chip's RAM, and then puts the RAM back as it was. */
export function withTestCard<T>(board: Board, work: () => T): T {
  const card = drawCard(board);
  const saved = board.devices.map(({ core }) => ({ core, ram: core.ram.slice(), written: core.written.slice() }));
  for (const { core } of saved) {
    core.ram.set(card.ram);
    core.written.fill(1);
  }
  try {
    return work();
  } finally {
    for (const { core, ram, written } of saved) {
      core.ram.set(ram);
      core.written.set(written);
    }
  }
}
