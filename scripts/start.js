// The whole path once: spec, testbench, picture, waveforms and the workbench.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const STEPS = [
  'generate',
  'test ks0741 --runs 25',
  'run examples/four-grays.lcd --png out/four-grays.png --vcd out/four-grays.vcd --html out/four-grays.html',
  'workbench --out out/workbench.html',
];

for (const step of STEPS) {
  console.log(`\n$ stnsim ${step}`);
  const { status } = spawnSync(process.execPath, ['bin/stnsim.js', ...step.split(' ')], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}
console.log('\nOpen out/four-grays.html in a browser, or out/four-grays.gtkw in GTKWave.');
console.log('To try your own set-up code, open out/workbench.html.');
