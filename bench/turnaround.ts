// How long a person waits: for a small script, and for the first result after editing a spec.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadChip } from '../files/chips.js';
import { hex } from '../sim/text/quantities.js';
import { type Benchmark, duration, faster, race, run, STNSIM, timed, within } from './measure.js';
import { exportVerilog, Verilated, withOscillator } from './peers.js';
import { addressing, noise, PAGE_BYTES, PAGES, recordTraffic, SET_UP } from './traffic.js';

/** The first pages of a frame of `recordTraffic`. */
function writeScript(folder: string, pageCount = PAGES): void {
  const bytes = noise();
  const line = (kind: string, values: Iterable<number>): string => `${kind} ${[...values].map(hex).join(' ')}`;
  const pages = Array.from({ length: pageCount }, (_, page) => [
    line('cmd', addressing(page)),
    line('data', bytes(PAGE_BYTES)),
  ]);
  writeFileSync(join(folder, 'frame.lcd'), ['chip ks0741', 'reset', line('cmd', SET_UP), ...pages.flat()].join('\n'));
}

function script(work: string, pageCount: number, limit?: number): Benchmark {
  return (folder) => {
    writeScript(folder, pageCount);
    const times = race({
      rounds: 31,
      warmUps: 2,
      ours: () => timed(() => run(folder, process.execPath, STNSIM, 'run', 'frame.lcd')),
      peer: () => timed(() => run(folder, process.execPath, '-e', '0')),
      agree: (report) =>
        report.includes(`${pageCount * PAGE_BYTES} data bytes`) && Buffer.from(report, 'latin1').includes('█'),
    });
    return {
      work,
      ours: duration(times.ours),
      peer: `\`node -e 0\`, ${duration(times.peer)}`,
      ...within(times, limit),
    };
  };
}

export const smallScript = script('`stnsim run`: set-up, one page and the picture', 1, 3.5);
export const frameScript = script('The same with a whole frame', PAGES);

export const specEdit: Benchmark = async (folder) => {
  writeScript(folder);
  const model = new Verilated(folder, withOscillator(recordTraffic(await loadChip('ks0741'), 1)));
  // Each round changes a transfer, so that the set-up leaves another volume.
  const edit = (round: number): void =>
    writeFileSync(
      join(folder, 'edited.yaml'),
      `format: 1\nchip: ks0741\nextends: [ks0741]\ninstructions:\n  set-volume: { do: volume <= v ^ ${round + 1} }\n`,
    );
  exportVerilog(folder);
  model.build(false);
  const times = race({
    rounds: 3,
    ours(round) {
      edit(round);
      return timed(() => {
        const { registers, ram } = JSON.parse(
          run(folder, process.execPath, STNSIM, 'run', 'frame.lcd', '--chip', 'edited.yaml', '--json'),
        );
        return `${registers.volume} ${ram.slice(0, PAGES).join('')}`;
      });
    },
    peer() {
      exportVerilog(folder, 'edited.yaml');
      return timed(() => {
        model.build(false);
        return model.play().result.replace(/ .* /, ' ');
      });
    },
  });
  return {
    work: 'Spec edit to first result',
    ours: duration(times.ours),
    peer: `Verilator's rebuild, ${duration(times.peer)}`,
    ...faster(times, 3),
  };
};
