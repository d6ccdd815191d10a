// The script of a review page that is a file: it unpacks what the file carries, and shows it.
import type { Chip } from '../../sim/contract.js';
import { el } from '../shared/dom.js';
import type { PackedDocument } from '../trace-page.js';
import { showReview } from './show.js';

function unpack(id: string): Response {
  const text = atob(document.getElementById(id)?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')));
}

async function openFile(): Promise<void> {
  const trace: PackedDocument = await unpack('document').json();
  const pinLog = new Uint8Array(await unpack('pin-log').arrayBuffer());
  const module = URL.createObjectURL(new Blob([trace.chipCode], { type: 'text/javascript' }));
  const { chip }: { chip: Chip } = await import(module);
  showReview(chip, trace, pinLog);
}

openFile().catch((error: unknown) => {
  document.body.replaceChildren(el('p', { id: 'status' }, `This trace cannot be opened: ${error}`));
  throw error;
});
