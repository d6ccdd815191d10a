import { page } from '../page.js';
import type { WorkbenchAssets } from './messages.js';

/** The whole file. `script` and `style` are the built page. */
export function workbenchPage(script: string, style: string, assets: WorkbenchAssets): string {
  // Without a '<', nothing in the JSON can end its element.
  const json = JSON.stringify(assets).replaceAll('<', '\\u003c');
  return page(
    'Workbench',
    style,
    `<p id="status">Opening the workbench. This needs JavaScript.</p>
<script type="application/json" id="assets">${json}</script>
<script type="module">${script}</script>`,
  );
}
