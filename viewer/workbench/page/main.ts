// The script of the workbench's page.
import { benchOf } from './address.js';
import { exampleBench } from './example.js';
import { Workbench } from './workbench.js';

const workbench = new Workbench(JSON.parse(document.getElementById('assets')?.textContent ?? ''));
const readAddress = (): void => workbench.load(benchOf(location.hash.slice(1)) ?? exampleBench());
readAddress();
addEventListener('popstate', readAddress);

// Left to the browser, a file that misses its pane would replace the page.
addEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  workbench.drop(file, event.target as Node);
});
