import JSON5 from 'json5';
import { LIMITS, type Source } from '../../../core/index.ts';

/** Where a key, or an item of an array, stands in the text. */
export interface Outline {
  offset: number;
  members?: Map<string, Outline>;
}

const LEXEME = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|\/\/[^\n]*|\/\*.*?\*\/|[{}[\],]|[^\s{}[\],:"'/]+/gs;

/** The outline of valid JSON or JSON5. Neither parser gives places, or tells of a key that stands twice. */
export function outlineOf(source: Source, onRepeat: (key: string, offset: number) => void): Outline {
  const root: Outline = { offset: 0 };
  const open: { members: Map<string, Outline>; isList: boolean }[] = [];
  let current = root;
  let awaitsMember = false;
  for (const { 0: lexeme, index: offset } of source.text.matchAll(LEXEME)) {
    if (lexeme[0] === '/') continue;
    const parent = open.at(-1);
    if (lexeme === '}' || lexeme === ']') open.pop();
    else if (awaitsMember && parent) {
      const key = parent.isList ? String(parent.members.size) : keyOf(lexeme);
      const earlier = parent.members.get(key);
      if (earlier) onRepeat(key, earlier.offset);
      current = { offset };
      parent.members.set(key, current);
    }
    awaitsMember = lexeme === ',' || lexeme === '{' || lexeme === '[';
    if (!awaitsMember || lexeme === ',') continue;
    current.members = new Map();
    if (open.push({ members: current.members, isList: lexeme === '[' }) > LIMITS.nesting) {
      throw source.fault(offset, `This is nested more than ${LIMITS.nesting} levels deep.`, 'Use fewer groups.');
    }
  }
  return root;
}

function keyOf(lexeme: string): string {
  if (lexeme.includes('\\')) return Object.keys(JSON5.parse<object>(`{${lexeme}:0}`))[0] ?? '';
  return lexeme[0] === '"' || lexeme[0] === "'" ? lexeme.slice(1, -1) : lexeme;
}
