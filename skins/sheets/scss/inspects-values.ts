/** Sass that can look at a value without failing on a hole. */
const INSPECTS = [
  /@(?:if|else|while|each|for|debug|warn)\b|\bif\(|[=!]=/,
  /\b(?:string|list|map|meta)\.|sass:\w+["']\s+as\b/,
  /\b(?:str-\w+|to-\w+-case|(?:un)?quote|map-[\w-]+|list-separator|is-bracketed|type-of|nth|length|index)\(/,
  /(?:\$[\w-]+|\))\s+(?:and|or)\b|(?<![\w-])not\s+(?:[$(]|[\w.-]+\()|(?<![\w:-])not\(/,
];
/** Whole-line comments, and queries without interpolation, where the same words mean nothing to Sass. */
const INERT = /^[ \t]*(?:\/\/.*|\/\*(?!.*#\{).*?(?:\*\/|$)|@(?:media|supports|container)\b(?![^{\n]*#\{)[^{\n]*)/gm;

/** Whether this Sass source could branch on a parameter's value, or take it apart. */
export function inspectsValues(scss: string): boolean {
  const code = scss.replace(INERT, '');
  return INSPECTS.some((pattern) => pattern.test(code));
}
