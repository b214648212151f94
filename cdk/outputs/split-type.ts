const TOKEN = /'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|=>|\S/g;

type Separator = '|' | ',' | ':';

/** Splits TypeScript at a separator that is outside all brackets and strings. */
export function splitAsTyped(text: string, separator: Separator): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    // After an arrow, a bar belongs to the function's result.
    if ('([{<'.includes(token) || (token === '=>' && separator === '|' && depth === 0)) depth++;
    else if (')]}>'.includes(token)) depth--;
    if (token !== separator || depth !== 0) continue;
    parts.push(text.slice(start, index));
    start = index + 1;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** The same, for comparing: the parts lose their spaces, and have one kind of quote. */
export function splitType(text: string, separator: Separator): string[] {
  return splitAsTyped(text, separator).map((part) =>
    (part.match(TOKEN) ?? []).map((token) => token.replace(/^'(.*)'$/, '"$1"')).join(''),
  );
}
