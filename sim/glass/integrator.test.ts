import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chip } from '../../generated/s6b0729/index.js';
import { testbench } from '../../generated/s6b0729/testbench.js';
import { pictureScenarios } from '../../testbench/stimulus/arbitraries.js';
import { playScenario } from '../../testbench/stimulus/scenario.js';
import { measurePictures } from './picture.js';

test('summing by column equals summing each pixel at every tick, on any ladder', () => {
  const { segCount, comCount } = chip.description;
  const pixels = fc.array(fc.tuple(fc.nat(comCount - 1), fc.nat(3)), { minLength: 8, maxLength: 8 });
  const ladder = fc.constantFrom(['cmd 2f'], ['cmd 28']);
  fc.assert(
    fc.property(pictureScenarios({ chip, testbench }), pixels, ladder, (scenario, points, supplies) => {
      const settings = { v0: 10, v1: 8.5, v2: 8, v3: 3, v4: 0.5 };
      const board = playScenario(chip, {
        ...scenario,
        settings,
        steps: [...scenario.steps, 'cmd e1 48 13 b0 10 00', 'data 5a*8', ...supplies],
      });
      const [picture] = measurePictures(board);
      const { core } = board.primary;
      const volts = [...['V0', 'V1', 'V2', 'V3', 'V4'].map((name) => core.value(name)), 0];
      const [segs, coms] = [new Uint8Array(segCount), new Uint8Array(comCount)];
      const sums = points.map(() => ({ plain: 0, squares: 0 }));
      const { steps } = board.scan.findCycle().cycle;
      for (let step = 0; step < steps; step++) {
        core.segData(segs);
        core.comData(coms);
        for (const [index, [com, seg]] of points.entries()) {
          const across = volts[core.segLevel(segs[seg])] - volts[core.comLevel(coms[com])];
          sums[index].plain += across;
          sums[index].squares += across ** 2;
        }
        board.scan.step();
      }
      for (const [index, [com, seg]] of points.entries()) {
        expect(picture.rms[com * segCount + seg]).toBeCloseTo(Math.sqrt(sums[index].squares / steps), 8);
        expect(picture.dc[com * segCount + seg]).toBeCloseTo(sums[index].plain / steps, 8);
      }
    }),
    { seed: 1, numRuns: 15 },
  );
});
