import { button, el } from '../../trace/dom.js';

function save(html: string): void {
  const href = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  el('a', { href, download: 'waveforms.html' }).click();
  URL.revokeObjectURL(href);
}

/** Covers the workbench with a review page. A frame keeps the two pages' keys and styles apart. */
export function showWaveforms(html: string): void {
  const frame = el('iframe', { title: 'Waveforms', srcdoc: html });
  frame.onload = () => {
    const { theme } = document.documentElement.dataset;
    if (theme) frame.contentDocument?.documentElement.setAttribute('data-theme', theme);
  };
  const bar = el(
    'header.top',
    {},
    button('← Back to the workbench', '', () => dialog.close()),
    el('span.grow'),
    button('Save as a page', 'A file of its own, which works offline', () => save(html)),
  );
  const dialog: HTMLDialogElement = el('dialog.waveforms', { onclose: () => dialog.remove() }, bar, frame);
  document.body.appendChild(dialog).showModal();
}
