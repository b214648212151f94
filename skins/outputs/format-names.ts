/** The parts of a package that a build writes unless it is told otherwise. */
export const DEFAULT_FORMATS = ['css', 'scoped', 'controls', 'scss', 'tokens', 'js', 'sources'] as const;

export const FORMATS = [...DEFAULT_FORMATS, 'android', 'compose', 'swift'] as const;

export type Format = (typeof FORMATS)[number];
