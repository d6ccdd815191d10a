import { join } from 'node:path';
import { workbenchPage } from '../viewer/workbench/html.js';
import { CAPTURE_LISTENERS, loadCatalogue } from './chips.js';
import { readText } from './files.js';
import { CHIP_FOLDER } from './package.js';
import { chipCodeOf, readBuiltViewer } from './page-file.js';

/** The workbench as one HTML file, with every built-in chip. */
export async function workbenchHtml(): Promise<string> {
  const catalogue = await loadCatalogue();
  const chips = await Promise.all(
    catalogue.map(async ({ name, aliases, title }) => ({ name, aliases, title, code: await chipCodeOf(name) })),
  );
  return workbenchPage(readBuiltViewer('workbench/page/main.js'), readBuiltViewer('workbench/page/style.css'), {
    chips,
    catalogue: readText(join(CHIP_FOLDER, 'catalogue.js')),
    listeners: CAPTURE_LISTENERS,
    worker: readBuiltViewer('workbench/worker/main.js'),
    review: { script: readBuiltViewer('main.js'), style: readBuiltViewer('style.css') },
  });
}
