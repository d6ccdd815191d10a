// How large a spec can be. docs/spec-language.md lists these, and each is refused where it is first seen.

export const LIMITS = {
  charactersInFile: 1 << 20,
  nestingInFile: 40,
  aliases: 100,
  /** With each alias counted as all that it stands for. */
  valuesInFile: 1 << 20,
  entriesInList: 1 << 17,
  entriesInSection: 50_000,
  levelsOfExtends: 1000,
  files: 10_000,
  tokensInExpression: 1000,
  nestingInExpression: 100,
  /** The simulator keeps the top bits of the pin word for itself. */
  inputBits: 28,
  /** Each has a bit in one word of the generated model. */
  clockEdges: 30,
  /** The longest chain of definitions in which each reads one that has not been checked yet. */
  forwardReferences: 100,
  wiresInChain: 4000,
  partsInPast: 100_000,
  instructions: 256,
  bytesInInstruction: 256,
  bytesInInstructionTable: 1000,
  /** Each `if`, `else if` and call is a level. */
  nestingOfTransfers: 1500,
  transfersOnEdge: 1_000_000,
  inlinedTransfers: 100_000,
  /** The advice on contrast tries every value of the instructions that set it, so their fields must be small. */
  bitsOfContrast: 22,
  countersInInvariant: 1000,
  /** The passes of an invariant's innermost loop, at one step. */
  invariantPasses: 1 << 24,
} as const;

/** `131,072` */
export const figure = (count: number): string => count.toLocaleString('en');
