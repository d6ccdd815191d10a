import { pathOf } from '../../../sim/trace/probes.js';
import { el, panel, setText } from '../../shared/dom.js';
import type { Moment } from '../model/moment.js';
import { settableRegisters } from '../model/settable-registers.js';
import { type Radix, signalOf } from '../model/signals.js';
import type { Review } from '../review.js';

/** The registers at the cursor. Those that the last move changed stand out, and a click adds one to the waveforms. */
export function registerPanel(review: Review): HTMLElement {
  const settable = settableRegisters(review.run.chip, review.document.board);
  const listed = review.moment.probes.all.flatMap((probe, index) => {
    if (!/(registers|scan)$/.test(probe.scope) || !probe.isDefault || /^[A-Z]/.test(probe.name)) return [];
    const signal = signalOf(probe);
    const value = el('span');
    const onclick = (): void => review.toggleSignal(signal);
    const title = `Show or hide ${pathOf(probe)} in the waveforms`;
    const element = el('button.register', { type: 'button', title, onclick }, el('span.dim', {}, signal.label), value);
    element.dataset.register = signal.label;
    return { index, probe, signal, element, value };
  });
  listed.sort((a, b) => a.probe.device - b.probe.device || a.probe.name.localeCompare(b.probe.name));
  const gridOf = (isSettable: boolean): HTMLElement => {
    const members = listed.filter(({ probe }) => settable.has(probe.name) === isSettable);
    return el('div.register-grid.mono', {}, ...members.map(({ element }) => element));
  };
  const list = el('div.list', {}, gridOf(true), el('details', {}, el('summary.dim', {}, 'Internal'), gridOf(false)));
  let shown: { moment?: Moment; radix?: Radix } = {};
  review.onChange(() => {
    const { moment, radix } = review;
    if (moment === shown.moment && radix === shown.radix) return;
    list.dataset.radix = radix;
    for (const { index, signal, element, value } of listed) {
      const text = signal.format(moment.probes.all[index].read(), radix);
      if (radix === shown.radix) element.classList.toggle('changed', text !== value.textContent);
      setText(value, text);
    }
    shown = { moment, radix };
  });
  return panel('registers', 'Registers', [], list);
}
