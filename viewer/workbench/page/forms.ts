import { el, setText } from '../../shared/dom.js';
import type { FormValues } from '../messages.js';

export interface FormField {
  readonly name: string;
  readonly label?: string;
  readonly help?: string;
  /** What holds while the field is empty. */
  readonly fallback?: string;
  readonly choices?: readonly string[];
  readonly isLong?: boolean;
}

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

let idsGiven = 0;

function controlFor({ choices, isLong }: FormField): Control {
  if (choices) return el('select', {}, ...['', ...choices].map((value) => el('option', { value }, value)));
  return isLong ? el('textarea.mono', { rows: 4, spellcheck: false }) : el('input', { spellcheck: false });
}

/** A form that folds away under its title. */
export class FoldedForm {
  readonly element: HTMLDetailsElement;
  private readonly gist = el('span.dim');
  private readonly grid = el('div.fields');
  private controls: Control[] = [];
  private shape = '';

  constructor(
    title: string,
    private readonly onEdit: (name: string, value: string) => void,
  ) {
    this.element = el('details.form', { hidden: true }, el('summary', {}, el('b', {}, title), this.gist), this.grid);
  }

  /** The controls are made again only if the fields have changed, so that typing is not disturbed. */
  show(fields: readonly FormField[], values: FormValues, gist?: string): void {
    this.element.hidden = fields.length === 0;
    const given = fields.flatMap(({ name, isLong }) => (values[name] && !isLong ? `${name}=${values[name]}` : []));
    setText(this.gist, gist ?? given.join(', '));
    const shape = JSON.stringify(fields.map(({ name, choices }) => [name, choices]));
    if (shape !== this.shape) this.build(fields);
    this.shape = shape;
    for (const [index, { name, fallback = '' }] of fields.entries()) {
      const control = this.controls[index];
      if (control instanceof HTMLSelectElement) setText(control.options[0], `(${fallback || 'automatic'})`);
      else control.placeholder = fallback;
      if (control !== document.activeElement) control.value = values[name] ?? '';
    }
  }

  private build(fields: readonly FormField[]): void {
    const focused = this.controls.find((control) => control === document.activeElement)?.name;
    this.controls = fields.map(controlFor);
    const rows = fields.map(({ name, label = name, help }, index) => {
      const control = Object.assign(this.controls[index], { name, id: `field-${idsGiven++}` });
      control.oninput = () => this.onEdit(name, control.value.trim());
      const hint = help && el('span.dim', { id: `${control.id}-help` }, help);
      if (hint) control.setAttribute('aria-describedby', hint.id);
      return el(
        help ? 'div.field.explained' : 'div.field',
        {},
        el('label', { htmlFor: control.id }, label),
        control,
        hint,
      );
    });
    this.grid.replaceChildren(...rows);
    this.controls.find(({ name }) => name === focused)?.focus();
  }
}

export function setValue(values: FormValues, name: string, value: string): void {
  if (value) values[name] = value;
  else delete values[name];
}
