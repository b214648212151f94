import { Source } from '../core/index.ts';
import { formatEntry, readEntries } from '../skins/index.ts';
import { editableText, offsetsIn } from './editable-text.ts';
import type { Edit } from './protocol.ts';

/** A skin file with new values. Every byte outside them stays as it is; new keys go at the end. */
export function editSkinFile(file: string, content: Uint8Array, edits: readonly Pick<Edit, 'key' | 'value'>[]): Buffer {
  // A file of plain ASCII stays so, since Java would read anything more as ISO-8859-1.
  const editable = editableText(file, content, 'stays ASCII');
  const spell = (text: string): string => (editable.isUnicode ? text : text.replace(/[\u0080-\uffff]/g, escapeUnit));
  let { text } = editable;
  for (const { key, value } of edits) text = value === null ? remove(text, key) : set(text, key, value.trim(), spell);
  return editable.encode(text);
}

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Where each line that sets a key lies in the text. */
function placesOf(text: string, key: string): { start: number; valueStart: number; end: number }[] {
  const source = new Source('', text);
  const inText = offsetsIn(text, source);
  return readEntries(source)
    .filter((entry) => entry.key === key)
    .map(({ keyAt, valueAt, end }) => ({
      start: inText(keyAt.offset),
      valueStart: inText(valueAt.offset),
      end: inText(end),
    }));
}

function set(text: string, key: string, value: string, spell: (text: string) => string): string {
  const place = placesOf(text, key).at(-1);
  if (!place) return append(text, spell(formatEntry(key, value)));
  const written = spell(formatEntry('', value).slice(1));
  const head = text.slice(place.start, place.valueStart);
  // A key may stand alone, or with only a space after it, which a value that starts with = or : would join.
  const needsSign = !/(?<!\\)[=:]/.test(head) && (!/\s$/.test(head) || /^[=:]/.test(written));
  return text.slice(0, place.valueStart) + (needsSign ? '=' : '') + written + text.slice(place.end);
}

function append(text: string, line: string): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const closed = /(?:^|[\r\n])$/.test(text) ? text : text + lineEnd;
  const isContinued = /(?<!\\)(?:\\\\)*\\(?:\r\n?|\n)$/.test(closed);
  return closed + (isContinued ? lineEnd : '') + line + lineEnd;
}

function remove(text: string, key: string): string {
  return placesOf(text, key).reduceRight(
    (rest, { start, end }) =>
      rest.slice(0, start).replace(/[ \t\f]+$/, '') + rest.slice(end).replace(/^[ \t\f]*(?:\r\n?|\n)?/, ''),
    text,
  );
}
