import { memorySource } from '../../../inputs/capture/capture.js';
import { GZIP_MAGIC, magicOf } from '../../../inputs/capture/detect.js';
import { type InputKind, kindOfInput } from '../../../inputs/kind.js';
import { textOf } from '../../../inputs/text-of.js';
import { button, el, panel, setText } from '../../shared/dom.js';
import { type BenchInput, INPUT_NAMES, type InputReport, type PinChoices } from '../messages.js';
import { CodeEditor } from './editor.js';
import { FoldedForm, type FormField, setValue } from './forms.js';

/** A longer text would make typing slow, so it stays a file. */
const MOST_EDITED_BYTES = 2 ** 19;
const KINDS: Record<InputKind, string> = {
  script: 'bus script',
  source: 'source code',
  'byte-table': 'table of bytes',
  capture: 'capture',
};
const INVITATIONS = [
  'Paste your set-up code (C, Arduino or Python) or a bus script, or drop a capture here.',
  'Paste or drop an input that works on this display, such as the maker’s demo.',
];
const SOURCE_FIELDS: readonly FormField[] = [
  { name: 'function', label: 'Function', help: 'The functions or arrays to follow, in order, such as lcd_init' },
  { name: 'define', label: 'Define', help: 'Values that the paste lacks, such as CONTRAST=30' },
  { name: 'take', label: 'Take', help: 'What a function does, such as put=command or out=data' },
];
const CAPTURE_FIELDS: readonly FormField[] = [
  { name: 'sample-rate', help: 'For a file that does not say, such as 24MHz' },
  { name: 'timescale', help: 'One step of a VCD’s time, such as 1ns' },
  { name: 'threshold', help: 'The volts between low and high in an oscilloscope’s CSV' },
  { name: 'hysteresis', help: 'The volts around the threshold in which a level holds' },
  { name: 'radix', help: 'That of a CSV’s bus values', choices: ['hex', 'dec', 'oct', 'bin'] },
  { name: 'init', label: 'Set-up script', help: 'Played first, if the capture begins after the set-up', isLong: true },
];

function pinFields({ signals, pins, chosen }: PinChoices): FormField[] {
  const choices = [...signals, 'low', 'high', ...signals.map((signal) => `~${signal}`)];
  return pins.map(({ name, signal, isGuess }) => ({
    name,
    choices,
    fallback: name in chosen ? '' : isGuess && signal ? `guess: ${signal}` : (signal ?? 'not captured'),
  }));
}

/** A file's text, if it is one to edit. */
async function editableText(file: File): Promise<string | undefined> {
  if (file.size > MOST_EDITED_BYTES) return undefined;
  const source = memorySource(file.name, new Uint8Array(await file.arrayBuffer()));
  if (GZIP_MAGIC.test(magicOf(source)) || kindOfInput(source) === 'capture') return undefined;
  return textOf(source);
}

/** Where one input is typed, pasted or dropped, with the forms that say how to read it. It edits `input` in place. */
export class InputPane {
  readonly element: HTMLElement;
  readonly editor: CodeEditor;
  private readonly kind = el('span.dim.grow.summary');
  private readonly problem = el('p.banner.error.problem', { role: 'alert', hidden: true });
  private readonly forms: Record<'pins' | 'source' | 'capture', FoldedForm>;

  constructor(
    private readonly index: number,
    private readonly input: BenchInput,
    private readonly onEdit: () => void,
  ) {
    this.editor = new CodeEditor(INPUT_NAMES[index], (text) => {
      if (input.file) this.take({ text });
      input.text = text;
      onEdit();
    });
    const form = (title: string, values: 'map' | 'reading'): FoldedForm =>
      new FoldedForm(title, (name, value) => {
        setValue(input[values], name, value);
        onEdit();
      });
    this.forms = {
      pins: form('Pins', 'map'),
      source: form('Reading the source', 'reading'),
      capture: form('Capture settings', 'reading'),
    };
    this.forms.pins.element.open = true;
    const picker = el('input', { type: 'file', hidden: true });
    picker.onchange = async () => {
      for (const file of picker.files ?? []) await this.open(file);
      picker.value = '';
    };
    const choose = button('Open a file…', 'Source, a script or a capture. You can also drop one here', () =>
      picker.click(),
    );
    const forms = Object.values(this.forms).map(({ element }) => element);
    this.element = panel(
      `input-${index}`,
      INPUT_NAMES[index],
      [this.kind, choose, picker],
      this.editor.element,
      this.problem,
      ...forms,
    );
    this.element.classList.add('input');
    this.showInput();
  }

  async open(file: File): Promise<void> {
    // The worker reads a file that could not be read here, and says what is wrong with it.
    const text = await editableText(file).catch(() => undefined);
    // A file replaces what was typed, so the browser's Back button is given a way to it.
    history.pushState(null, '', location.href);
    this.take(text === undefined ? { text: '', file } : { text: text.replace(/\r\n?/g, '\n') });
    this.onEdit();
  }

  show({ kind, pins, problem, findings = [] }: InputReport): void {
    if (pins) this.input.map = { ...pins.chosen };
    const { file, map, reading } = this.input;
    setText(this.kind, [file?.name, kind && KINDS[kind]].filter(Boolean).join(' · '));
    this.problem.hidden = !problem;
    setText(this.problem, problem ? (problem.line ? `Line ${problem.line}: ` : '') + problem.message : '');
    const marks = problem ? [{ line: problem.line, severity: 'error' }] : findings;
    this.editor.mark(
      kind === 'capture' || file ? [] : marks.flatMap(({ line, severity }) => (line ? { line, severity } : [])),
    );
    // A choice that could not be mapped leaves the form as it was, so that it can be taken back.
    if (pins || kind !== 'capture') this.forms.pins.show(pins ? pinFields(pins) : [], map);
    this.forms.source.show(kind === 'source' ? SOURCE_FIELDS : [], reading);
    this.forms.capture.show(kind === 'capture' ? CAPTURE_FIELDS : [], reading);
  }

  /** What was said of the earlier input does not hold for a new one. */
  private take({ text, file }: Pick<BenchInput, 'text' | 'file'>): void {
    Object.assign(this.input, { text, file, map: {}, reading: {} });
    this.forms.pins.show([], {});
    this.showInput();
  }

  private showInput(): void {
    const { text, file } = this.input;
    this.editor.set(text);
    this.editor.area.placeholder = file ? `${file.name} is in use. Paste here to replace it.` : INVITATIONS[this.index];
    this.element.classList.toggle('has-file', file !== undefined);
  }
}
