// Moves a diagnostic from an inherited line to the override that brought it about, since that is what the user wrote.
import { type Diagnostic, identityOf, tidied } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../diagnostics/source.js';
import type { Layer } from '../../load/merge.js';
import { covers, distancesFrom, isAddition, type Override, overridesIn, without } from './overrides.js';

type Diagnose = (layers: readonly Layer[]) => readonly Diagnostic[];

/**
 * How many overrides to try removing. Each trial checks the whole spec again, so there are fewer for a fault in a file
 * that the user can edit, where the cause is usually the faulty line itself.
 */
const MOST_TRIALS = { inReadOnlyFile: 12, inEditableFile: 3 };

const FAR = Number.MAX_SAFE_INTEGER;

class Inquiry {
  private readonly entry: Layer;
  private readonly overrides: readonly Override[];
  /** The overrides that replace nothing, and so are the least likely to break anything. */
  private readonly additions: ReadonlySet<Override>;
  /** The user's files come after all the built-in ones. */
  private readonly ranks: ReadonlyMap<SourceFile, number>;
  private readonly trials = new Map<Override, ReadonlyMap<string, Diagnostic>>();
  private readonly known: ReadonlySet<string>;

  constructor(
    found: readonly Diagnostic[],
    private readonly layers: readonly Layer[],
    private readonly diagnose: Diagnose,
  ) {
    this.entry = layers[layers.length - 1];
    this.overrides = layers.filter((layer) => layer === this.entry || !layer.file.isBuiltIn).flatMap(overridesIn);
    this.additions = new Set(this.overrides.filter((override) => isAddition(override, layers)));
    this.ranks = new Map(layers.map(({ file }, index) => [file, index + (file.isBuiltIn ? 0 : layers.length)]));
    this.known = new Set(found.map(identityOf));
  }

  isReadOnly(file: SourceFile): boolean {
    return Boolean(file.isBuiltIn) && !this.entry.file.isBuiltIn;
  }

  /** An override is the cause if the diagnostic itself points at it, or if the diagnostic goes away without it. */
  causeOf(diagnostic: Diagnostic): Override | undefined {
    const { at, message, related } = diagnostic;
    const rank = (file: SourceFile): number => this.ranks.get(file) ?? 0;
    const later = this.overrides.filter(({ layer }) => rank(layer.file) > rank(at.file));
    const named =
      later.find((override) => related.some((other) => covers(override, other.at))) ??
      later.find(({ key, value }) => value.kind === 'null' && message.endsWith(` named '${key.text}'`));
    if (named || later.length === 0) return named;
    const distances = distancesFrom(at, message, this.layers);
    // Removing a whole section can affect any name, so such an override counts as nearest.
    const distanceOf = ({ key, section }: Override): number =>
      key.text === section ? 0 : (distances.get(key.text) ?? FAR);
    const mostTrials = this.isReadOnly(at.file) ? MOST_TRIALS.inReadOnlyFile : MOST_TRIALS.inEditableFile;
    return later
      .filter((override) => this.isReadOnly(at.file) || distanceOf(override) < FAR)
      .sort((a, b) => distanceOf(a) - distanceOf(b) || Number(this.additions.has(a)) - Number(this.additions.has(b)))
      .find((override) => {
        const left = this.trial(override, mostTrials);
        if (!left || left.has(identityOf(diagnostic))) return false;
        // Removing the override may bring a new error that hides the old one. Then the trial is trusted only if the
        // override was a likely cause anyway.
        const isClean = [...left].every(([identity, { severity }]) => severity !== 'error' || this.known.has(identity));
        return (
          isClean || override.value.kind === 'null' || (distanceOf(override) === 0 && !this.additions.has(override))
        );
      });
  }

  private trial(override: Override, mostTrials: number): ReadonlyMap<string, Diagnostic> | undefined {
    if (!this.trials.has(override) && this.trials.size < mostTrials) {
      const left = this.diagnose(without(override, this.layers));
      this.trials.set(override, new Map(left.map((each) => [identityOf(each), each])));
    }
    return this.trials.get(override);
  }
}

/** If the diagnostic is about a clash with a line of this override, reports it at that line instead. */
function fromOtherSide(diagnostic: Diagnostic, override: Override): Diagnostic | undefined {
  const own = override.value.kind !== 'null' && diagnostic.related.find(({ at }) => covers(override, at));
  const related = [{ at: diagnostic.at, message: 'it clashes with this inherited line' }];
  return own ? { ...diagnostic, at: own.at, related } : undefined;
}

function folded({ key, value }: Override, broken: readonly Diagnostic[]): Diagnostic {
  const [first] = broken;
  const isRemoval = value.kind === 'null';
  const subject = isRemoval ? `removing ${key.text}` : `this ${key.text}`;
  const isBlank = value.at.start === value.at.end;
  const removalAdvice = `${isBlank ? 'A key with nothing after it is a null. ' : ''}Remove or override what needs it too.`;
  const advice = isRemoval ? removalAdvice : 'Change it, or override what it breaks too.';
  const isOne = broken.length === 1;
  return {
    severity: first.severity,
    at: key.at,
    message: `${subject} breaks ${isOne ? `an inherited line: ${first.message}` : `${broken.length} inherited lines`}`,
    fix: first.severity === 'warning' && first.fix ? first.fix : advice,
    related: broken.map(({ at, message }) => ({ at, message: isOne ? 'this is the line' : message })),
  };
}

/**
 * Moves each diagnostic in `found` to the override that caused it, if one did. `diagnose` checks any set of layers, and
 * gave `found` for these.
 */
export function ledByOverrides(
  found: readonly Diagnostic[],
  layers: readonly Layer[],
  diagnose: Diagnose,
): Diagnostic[] {
  if (found.length === 0) return [];
  const inquiry = new Inquiry(found, layers, diagnose);
  const { tree } = layers[layers.length - 1];
  const inheritance = {
    at: (tree.entries.get('extends')?.key ?? tree).at,
    message: 'the spec inherits that line here',
  };
  const brokenBy = new Map<Override, Diagnostic[]>();
  const asTheyAre = tidied(found).flatMap((diagnostic) => {
    const cause = inquiry.causeOf(diagnostic);
    if (!cause) {
      const related = [...diagnostic.related, ...(inquiry.isReadOnly(diagnostic.at.file) ? [inheritance] : [])];
      return { ...diagnostic, related };
    }
    const clash = fromOtherSide(diagnostic, cause);
    if (!clash) brokenBy.set(cause, [...(brokenBy.get(cause) ?? []), diagnostic]);
    return clash ?? [];
  });
  return tidied([...asTheyAre, ...[...brokenBy].map(([override, broken]) => folded(override, broken))]);
}
