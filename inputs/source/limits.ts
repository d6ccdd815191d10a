export const MAX_SOURCE_LENGTH = 2 ** 21;
/** Tokens that macros may make, and how deep one macro may lead to another. */
export const MAX_EXPANDED_TOKENS = 2_000_000;
export const MAX_MACRO_DEPTH = 32;
/** How deep brackets, blocks and chains of operators may nest. */
export const MAX_NESTING = 100;
export const MAX_CALL_DEPTH = 16;
export const MAX_LOOP_TURNS = 2 ** 16;
export const MAX_LIST_LENGTH = 2 ** 16;
/** Statements, calls, list items and bytes, over all the starting points that are tried. */
export const MAX_STEPS = 5_000_000;
export const MAX_SENT_BYTES = 2 ** 18;
