/** The keys of a skin file that steer the build instead of holding a style value. */
export const SETTINGS: ReadonlySet<string> = new Set([
  'baseSkin',
  'gradientType',
  'generalStyleSheet',
  'extendedStyleSheet',
  'loadStyleSheets',
  'render.kit',
]);
