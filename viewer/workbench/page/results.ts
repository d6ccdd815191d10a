import type { Rung } from '../../../sim/verdict/ladder.js';
import { el, panel, setText } from '../../shared/dom.js';
import { severityBadges } from '../../shared/findings.js';
import { type BenchReport, type DriveView, INPUT_NAMES } from '../messages.js';
import { ContrastPanel } from './contrast-panel.js';
import { GlassView } from './glass-view.js';
import { differenceCards, findingCards, type GoToLine, instructionRows } from './lists.js';

const HOW = { chosen: '', named: ', as the script says', guessed: ', a guess from the bytes' };

/** All that follows from the inputs. */
export class ResultsColumn {
  readonly element: HTMLElement;
  /** The count of findings, for the top bar. */
  readonly badges = el('button.group.badges', {
    type: 'button',
    title: 'Go to the findings',
    ariaLive: 'polite',
    onclick: () => this.lists.findings.parentElement?.scrollIntoView(),
  });
  private readonly glasses = [new GlassView(), new GlassView()];
  private readonly chip = el('span.summary', { id: 'chip-in-use' });
  private readonly traffic = el('span.dim.summary');
  private readonly lists = {
    differences: el('div'),
    findings: el('div'),
    workingFindings: el('div'),
    instructions: el('div.list', { tabIndex: 0, role: 'group', ariaLabel: 'Instructions' }),
  };
  private readonly differences = panel('differences', 'Differences', [], this.lists.differences);
  private readonly workingFindings = panel(
    'working-findings',
    'Findings of the working input',
    [],
    this.lists.workingFindings,
  );
  private readonly contrast: ContrastPanel;
  private own?: DriveView;
  private trial?: Rung;

  constructor(tryContrast: (bytes: readonly number[]) => Promise<DriveView | undefined>) {
    this.contrast = new ContrastPanel(async (rung) => {
      this.trial = rung;
      const drive = rung ? await tryContrast(rung.bytes) : this.own;
      if (drive && this.trial === rung) this.glasses[0].show(drive, rung ? 'Trial contrast' : INPUT_NAMES[0]);
    });
    const glasses = el('div.glasses', {}, ...this.glasses.map(({ element }) => element));
    const verdict = el(
      'div.column',
      {},
      this.differences,
      panel('picture', 'Glass', [this.chip], glasses, this.contrast.element),
      panel('findings', 'Findings', [], this.lists.findings),
      this.workingFindings,
    );
    const decoded = panel('decoded', 'Instructions', [this.traffic], this.lists.instructions);
    this.element = el('div.results', { hidden: true }, verdict, decoded);
  }

  show(report: BenchReport, goTo: readonly GoToLine[]): void {
    const { inputs, chip, traffic, contrast, differences } = report;
    const [{ kind, drive, findings, problem }, working] = inputs;
    this.trial = undefined;
    // A half-typed line should not make the page jump, so the last results stay, faded. A capture is not typed.
    this.element.inert = !drive;
    if (!drive && kind === 'capture') this.element.hidden = true;
    if (!drive || !findings || !chip || !traffic || !contrast) {
      this.badges.replaceChildren(
        el(problem ? 'span.badge.error' : 'span.badge.note', {}, problem ? 'not played' : 'no input'),
      );
      return;
    }
    this.element.hidden = false;
    this.own = drive;
    setText(this.chip, `${chip.name.toUpperCase()}${HOW[chip.how]}`);
    this.glasses[1].element.hidden = true;
    for (const [index, input] of inputs.entries())
      if (input.drive) this.glasses[index].show(input.drive, INPUT_NAMES[index]);
    this.lists.findings.replaceChildren(...findingCards(findings, goTo[0]));
    this.differences.hidden = !differences;
    this.lists.differences.replaceChildren(...differenceCards(differences ?? [], goTo[0]));
    this.workingFindings.hidden = !working?.findings?.length;
    this.lists.workingFindings.replaceChildren(...findingCards(working?.findings ?? [], goTo[1]));
    this.contrast.show(contrast, differences !== undefined);
    setText(this.traffic, traffic.summary);
    this.lists.instructions.replaceChildren(...instructionRows(traffic, goTo[0]));
    this.badges.replaceChildren(...severityBadges(findings, ['error', 'warning'], 'no warnings'));
  }
}
