import type { Board } from '../../board/board.js';
import type { GlassSettings } from '../../board/settings.js';
import type { Finding } from '../../findings/findings.js';
import { look, withGlasses } from '../../glass/sight.js';
import { InputError } from '../../text/input-error.js';
import { conclude, type Outcome } from '../outcome.js';
import { copyOfFinding, glassResult, type RunResult } from '../result.js';
import { type Difference, differencesOf } from './differences.js';
import type { History } from './history.js';

/** An input that has been played. */
export interface PlayedInput {
  readonly history: History;
  /** How this kind of input is judged, if not in the usual way. Pasted source gets a test card, for one. */
  readonly conclude?: (board: Board) => Outcome;
}

export interface RunComparison {
  readonly differences: readonly Difference[];
  /** Each input's ending, on the same glass. */
  readonly working: Outcome;
  readonly other: Outcome;
}

/** What `stnsim compare --json` prints. */
interface ComparisonResult {
  readonly format: 1;
  readonly chip: string;
  readonly differences: readonly Difference[];
  /** The other input's. */
  readonly findings: readonly Finding[];
  readonly workingFindings: readonly Finding[];
  readonly glass: { readonly working: RunResult['glass']; readonly other: RunResult['glass'] };
}

/** For each chip, a glass that is made for the working input's drive, on whatever pins either input gives. */
function glassesFor(working: Board, other: Board): GlassSettings[] {
  const { pictures, panes } = look(working);
  return working.devices.map(({ settings: { glass }, index }) => {
    const fallback = other.devices[index].settings.glass;
    const pins = { segs: glass.segs ?? fallback.segs, coms: glass.coms ?? fallback.coms };
    return { ...glass, ...pins, ...(pictures[index].driven && panes[index].response.madeFor) };
  });
}

/** How two inputs left their boards differently. It changes neither. */
export function compareRuns(working: PlayedInput, other: PlayedInput): RunComparison {
  const [theirs, mine] = [working.history.board, other.history.board];
  const [chip, otherChip] = [theirs, mine].map((board) => board.chip.description.name);
  if (chip !== otherChip)
    throw new InputError(`the inputs are for the ${chip} and the ${otherChip}. Choose one chip to play both on.`);
  if (theirs.devices.length !== mine.devices.length)
    throw new InputError('only one of the inputs has a slave chip. Give both the same board.');
  const glasses = glassesFor(theirs, mine);
  const judge = ({ history: { board }, conclude: own = conclude }: PlayedInput): Outcome =>
    withGlasses(board, glasses, () => own(board));
  const outcomes = { working: judge(working), other: judge(other) };
  const differences = theirs.devices.flatMap(({ index }) =>
    differencesOf(
      { history: working.history, device: theirs.devices[index], picture: outcomes.working.pictures[index] },
      { history: other.history, device: mine.devices[index], picture: outcomes.other.pictures[index] },
    )
      // The further chips of a board have the first one's settings.
      .filter(({ kind }) => index === 0 || kind !== 'setting')
      .map((difference) => (theirs.devices.length > 1 ? { ...difference, chip: index + 1 } : difference)),
  );
  return { differences, ...outcomes };
}

export function comparisonResult(chip: string, { differences, working, other }: RunComparison): ComparisonResult {
  return {
    format: 1,
    chip,
    differences,
    findings: other.findings.map(copyOfFinding),
    workingFindings: working.findings.map(copyOfFinding),
    glass: { working: glassResult(working.glass), other: glassResult(other.glass) },
  };
}
