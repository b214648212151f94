/** Holds the name of the skin whose scoped stylesheet dresses an element, so that `applySkin` need not load it. */
export const SCOPE_MARKER = '--skinsmith-scope';
