import { pathOf } from '../../../sim/trace/probes.js';
import { el, panel, setText } from '../dom.js';
import type { Moment } from '../model/moment.js';
import { signalOf } from '../model/signals.js';
import type { Review } from '../review.js';

/** The registers at the cursor. Those that the last move changed stand out, and a click adds one to the waveforms. */
export function registerPanel(review: Review): HTMLElement {
  const { all } = review.moment.probes;
  const listed = all.flatMap((probe, index) => {
    if (!/(registers|scan)$/.test(probe.scope) || !probe.isDefault || /^[A-Z]/.test(probe.name)) return [];
    const signal = signalOf(probe);
    const value = el('span');
    const onclick = (): void => review.toggleSignal(signal);
    const title = `Show or hide ${pathOf(probe)} in the waveforms`;
    const element = el('button.register', { type: 'button', title, onclick }, el('span.dim', {}, signal.label), value);
    element.dataset.register = signal.label;
    return { index, device: probe.device, name: signal.label, element, value };
  });
  listed.sort((a, b) => a.device - b.device || a.name.localeCompare(b.name));
  let shown: Moment | undefined;
  review.onChange(() => {
    const { moment } = review;
    if (moment === shown) return;
    for (const { index, element, value } of listed) {
      const text = String(moment.probes.all[index].read());
      element.classList.toggle('changed', shown !== undefined && text !== value.textContent);
      setText(value, text);
    }
    shown = moment;
  });
  const grid = el('div.register-grid.mono', {}, ...listed.map(({ element }) => element));
  return panel('registers', 'Registers', [], el('div.list', {}, grid));
}
