import { hex } from '../../../sim/text/quantities.js';
import type { Rung } from '../../../sim/verdict/ladder.js';
import { button, el, setText } from '../../shared/dom.js';
import type { ContrastChoices } from '../messages.js';

const bytesOf = ({ bytes }: Rung): string => bytes.map(hex).join(' ');

/** A slider for each instruction that sets the contrast. `onTry` gets no setting when the input's own is back. */
export class ContrastPanel {
  readonly element = el('div.contrast', { role: 'group', ariaLabel: 'Contrast' });
  private readonly more = el('details');
  private readonly result = el('p', { id: 'contrast-bytes', ariaLive: 'polite' });
  private readonly back = button('Back to the input', 'Show the contrast that the input sets', () =>
    this.choose(this.own),
  );
  private sliders = new Map<string, { slider: HTMLInputElement; shown: HTMLElement }>();
  private own?: Rung;

  constructor(private readonly onTry: (rung: Rung | undefined) => void) {}

  show({ settings, ladder, isGlassKnown }: ContrastChoices, isCompared: boolean): void {
    this.own = settings.find(({ present }) => present);
    this.back.hidden = true;
    this.element.hidden = settings.length === 0;
    if (settings.length === 0) return;
    this.sliders = new Map();
    const rows = Object.keys(settings[0].knobs).map((knob) => this.sliderRow(knob, settings));
    const steps = ladder.map((rung) =>
      button(bytesOf(rung), `${rung.offRms.toFixed(2)} V RMS on an off pixel`, () => this.choose(rung)),
    );
    const basis = isCompared
      ? 'The glass is taken to suit the working input.'
      : !isGlassKnown && 'The glass is taken to suit your input, unless you set glass-v0 under Board.';
    this.more.replaceChildren(
      el('summary.dim', {}, 'Bytes to try on the real glass, from faint to dark'),
      el('div.steps.mono', {}, ...steps),
    );
    this.more.hidden = steps.length === 0;
    this.element.replaceChildren(
      ...rows,
      el('div.outcome', {}, this.result, this.back),
      el('p.dim', { hidden: !basis }, basis),
      this.more,
    );
    this.point(this.own ?? settings[0]);
  }

  private sliderRow(knob: string, settings: readonly Rung[]): HTMLElement {
    const most = Math.max(...settings.map(({ knobs }) => knobs[knob]));
    const slider = el('input', { type: 'range', id: `knob-${knob}`, min: '0', max: String(most) });
    slider.oninput = () =>
      this.choose(
        settings.find(({ knobs }) =>
          [...this.sliders].every(([name, each]) => knobs[name] === each.slider.valueAsNumber),
        ),
      );
    const shown = el('span.mono');
    this.sliders.set(knob, { slider, shown });
    const label = knob.replace(/^(set|select)-/, '').replaceAll('-', ' ');
    return el('div.knob', {}, el('label', { htmlFor: slider.id }, label), slider, shown);
  }

  private choose(rung: Rung | undefined): void {
    if (!rung) return;
    this.point(rung);
    this.back.hidden = rung.present || !this.own;
    this.onTry(rung.present ? undefined : rung);
  }

  private point(rung: Rung): void {
    for (const [knob, { slider, shown }] of this.sliders) {
      slider.valueAsNumber = rung.knobs[knob];
      setText(shown, String(rung.knobs[knob]));
    }
    this.result.replaceChildren(
      rung.present ? 'As it stands: ' : 'Send ',
      el('b.mono', {}, bytesOf(rung)),
      ` for V0 = ${rung.v0.toFixed(2)} V. `,
      rung.withinRatings ? '' : el('span.badge.error', {}, 'outside the ratings'),
    );
  }
}
