/** The parts of a package that a build can leave out. */
export const FORMATS = ['css', 'scoped', 'controls', 'scss', 'tokens', 'js', 'sources'] as const;

export type Format = (typeof FORMATS)[number];
