import { button, el, saveFile } from '../../shared/dom.js';

function copyTheme(from: HTMLElement, to: HTMLElement): void {
  if (from.dataset.theme) to.dataset.theme = from.dataset.theme;
}

/** Covers the workbench with a review page. A frame keeps the two pages' keys and styles apart. */
export function showWaveforms(html: string): void {
  const frame = el('iframe', { title: 'Waveforms', srcdoc: html });
  frame.onload = () => {
    const [outer, inner] = [document.documentElement, frame.contentDocument?.documentElement];
    if (!inner) return;
    copyTheme(outer, inner);
    new MutationObserver(() => copyTheme(inner, outer)).observe(inner, { attributeFilter: ['data-theme'] });
  };
  const bar = el(
    'header.top',
    {},
    button('← Back to the workbench', '', () => dialog.close()),
    el('span.grow'),
    button('Save as a page', 'A file of its own, which works offline', () =>
      saveFile('waveforms.html', 'text/html', html),
    ),
  );
  const dialog: HTMLDialogElement = el('dialog.waveforms', { onclose: () => dialog.remove() }, bar, frame);
  document.body.appendChild(dialog).showModal();
}
