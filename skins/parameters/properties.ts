/** A key and its value, unescaped, with their offsets in the text. */
export interface Property {
  key: string;
  value: string;
  keyStart: number;
  valueStart: number;
  end: number;
}

/** One or more lines of the text, joined where they end in a backslash. */
interface LogicalLine {
  text: string;
  /** For each line in it, where that starts here and in the whole text. */
  starts: [index: number, offset: number][];
  end: number;
}

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const KEY_END = /[ \t\f=:\\]|$/g;
const SEPARATOR = /[ \t\f]*[=:]?[ \t\f]*/y;

/**
 * Reads text with `\n` line ends as Java's `Properties.load` does. That joins lines before it looks at anything else,
 * so an escape may be split over two, which the libraries for this format get wrong.
 */
export function readProperties(text: string): Property[] {
  return logicalLines(text).map(({ text: line, starts, end }) => {
    const keyEnd = endOfKey(line);
    SEPARATOR.lastIndex = keyEnd;
    const valueIndex = SEPARATOR.test(line) ? SEPARATOR.lastIndex : keyEnd;
    return {
      key: unescaped(line.slice(0, keyEnd)),
      value: unescaped(line.slice(valueIndex)),
      keyStart: offsetOf(starts, 0),
      valueStart: offsetOf(starts, valueIndex),
      end,
    };
  });
}

function endOfKey(line: string): number {
  for (KEY_END.lastIndex = 0; ; KEY_END.lastIndex++) {
    const at = KEY_END.exec(line)?.index ?? line.length;
    if (line[at] !== '\\') return at;
  }
}

function offsetOf(starts: LogicalLine['starts'], wanted: number): number {
  const start = starts.length === 1 ? starts[0] : starts.findLast(([index]) => index <= wanted);
  return start ? start[1] + wanted - start[0] : wanted;
}

function logicalLines(text: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  let open: LogicalLine | undefined;
  let end = -1;
  for (const physical of text.split('\n')) {
    end += physical.length + 1;
    const content = physical.replace(/^[ \t\f]+/, '');
    if (!open && /^(?:[#!]|\\?$)/.test(content)) continue;
    const line = open ?? { text: '', starts: [], end };
    if (!open) lines.push(line);
    open = endsInBackslash(content) ? line : undefined;
    line.starts.push([line.text.length, end - content.length]);
    line.text += open ? content.slice(0, -1) : content;
    line.end = end;
  }
  return lines;
}

/** One that is not itself escaped. */
function endsInBackslash(line: string): boolean {
  let count = 0;
  while (line[line.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function unescaped(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );
}
