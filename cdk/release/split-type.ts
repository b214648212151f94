const TOKEN = /'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|=>|\S/g;

/** Splits TypeScript at a separator that is outside all brackets and strings. The parts lose their spaces. */
export function splitType(text: string, separator: '|' | ',' | ':'): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    // After an arrow, a bar belongs to the function's result.
    if ('([{<'.includes(token) || (token === '=>' && separator === '|' && depth === 0)) depth++;
    else if (')]}>'.includes(token)) depth--;
    if (token === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += token.replace(/^'(.*)'$/, '"$1"');
  }
  return parts.filter(Boolean);
}
