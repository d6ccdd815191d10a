import { el, setText } from '../../shared/dom.js';

interface LineMark {
  readonly line: number;
  readonly severity: string;
}

/** A text area with line numbers, and marks behind its lines. Lines do not wrap, so each one's place is known. */
export class CodeEditor {
  readonly area: HTMLTextAreaElement;
  readonly element: HTMLElement;
  private readonly numbers = el('pre');
  private readonly marks = el('div');

  constructor(label: string, onEdit: (text: string) => void) {
    this.area = el('textarea', { ariaLabel: label, spellcheck: false, wrap: 'off', autocapitalize: 'off' });
    const behind = el('div.behind', { ariaHidden: 'true' }, this.marks, this.numbers);
    this.element = el('div.editor', {}, behind, this.area);
    this.area.onscroll = () => behind.style.setProperty('translate', `0 ${-this.area.scrollTop}px`);
    this.area.oninput = () => {
      this.number();
      onEdit(this.area.value);
    };
  }

  set(text: string): void {
    this.area.value = text;
    this.number();
    this.mark([]);
  }

  /** Of several marks on one line, the first is shown. */
  mark(marks: readonly LineMark[]): void {
    const shown = new Map(marks.toReversed().map(({ line, severity }) => [line, severity]));
    this.marks.replaceChildren(
      ...[...shown].map(([line, severity]) => {
        const mark = el(`div.mark.${severity}`);
        mark.dataset.line = String(line);
        mark.style.setProperty('--line-number', String(line));
        return mark;
      }),
    );
  }

  /** Puts the caret on a line, and selects it. */
  goTo(line: number): void {
    const { area } = this;
    const lines = area.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTo(0, (line - 0.5) * Number.parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2);
  }

  private number(): void {
    setText(
      this.numbers,
      this.area.value
        .split('\n')
        .map((_, index) => index + 1)
        .join('\n'),
    );
  }
}
