// Plays a scenario on our simulator, and notes each instant of the chip's inputs with the state that followed it.
import type { VerilogModule } from '../../codegen/emit/verilog/module.js';
import type { Board } from '../../sim/board/board.js';
import { maskOf } from '../../sim/buses/pin-layout.js';
import type { Chip, Core, InputPin } from '../../sim/contract.js';
import { type Scenario, setUp } from '../stimulus/scenario.js';

export interface CoreLog {
  readonly board: Board;
  /** For each event: picoseconds, the pin word, and 1 if OSC then pulses. The first gives the levels at the start. */
  readonly events: readonly string[];
  /** After each event, the values of `columnsOf`. Then the bytes of each RAM page, with `--` for one never written. */
  readonly states: readonly string[];
}

export function columnsOf({ registers, outputs }: VerilogModule): string[] {
  return ['DB', ...registers.map(({ name }) => name), ...outputs, 'SEG', 'COM'];
}

/** The pin that holds the data of the board's bus, which on a serial bus can be just one of its bits. */
export function dataPinOf({ chip, pins }: Board): InputPin {
  return chip.description.inputs.filter((pin) => maskOf(pin) & pins.data)[0];
}

/** As Verilog's %v prints it. The host drives weakly, so the strength shows who is driving. */
function dataBus(board: Board, levels: number, driven: number): string {
  const { bit, width } = dataPinOf(board);
  const { data, dataBit } = board.pins;
  const strength = (at: number): string =>
    driven === -1 || !((data >> at) & 1)
      ? `We${(levels >> at) & 1}`
      : `St${driven < 0 ? 'X' : (driven >> (at - dataBit)) & 1}`;
  return Array.from({ length: width }, (_, n) => strength(bit + width - 1 - n)).join('_');
}

function driverLevels(core: Core, drivers: 'seg' | 'com', count: number): string {
  const data = new Uint8Array(count);
  core[`${drivers}Data`](data);
  return data
    .map((value) => core[`${drivers}Level`](value))
    .reverse()
    .join('');
}

function ramPages({ primary: { core, description } }: Board): string[] {
  const bytes = Array.from(core.ram, (byte, address) =>
    core.written[address] ? byte.toString(16).padStart(2, '0') : '--',
  );
  const { ramPages: length, ramColumns } = description;
  return Array.from({ length }, (_, page) => bytes.slice(page * ramColumns, (page + 1) * ramColumns).join(''));
}

export function record(chip: Chip, module: VerilogModule, scenario: Scenario): CoreLog {
  const { board, play } = setUp(chip, scenario);
  const { core, description } = board.primary;
  const names = columnsOf(module).slice(1, -2);
  const events: string[] = [];
  const states: string[] = [];
  let { levels } = board.primary;
  const note = (pulses: boolean): void => {
    ({ levels } = board.primary);
    events.push(`${board.now} ${levels} ${Number(pulses)}`);
    const drivers = [driverLevels(core, 'seg', description.segCount), driverLevels(core, 'com', description.comCount)];
    states.push([dataBus(board, levels, core.dataOut), ...names.map((name) => core.value(name)), ...drivers].join(' '));
  };

  // The Verilog gets each instant whole, and must put its changes in order as our ports do.
  board.listeners.push({
    pins() {
      // Pulse OSC while the oscillator is stopped too, to check that the Verilog ignores it.
      if (board.primary.levels !== levels) note(core.oscillatorHz === 0);
    },
    tick: () => note(core.oscillatorHz > 0),
    // A window over the whole run makes the board take every step of the scan at its own time, and skip none.
    scanWindow: { from: 0, to: Infinity },
  });
  note(false);
  for (const step of scenario.steps) play(step);
  return { board, events, states: [...states, ...ramPages(board)] };
}
