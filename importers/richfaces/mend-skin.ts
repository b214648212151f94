import { type Entry, formatComment, formatEntry, readEntries, SHEET_ENDING } from '../../skins/index.ts';
import { type Copy, type Edit, MARK, type Note } from './copy.ts';
import type { Draft } from './draft.ts';

/** The edit that takes a fault out of a skin file, if the fault is in an entry. */
export function mendSkin(copy: Copy, offset: number, { message, cure }: Note, draft: Draft): Edit | undefined {
  const entry = readEntries(copy.source).findLast(({ keyAt }) => keyAt.offset <= offset);
  if (!entry) return undefined;
  const value = replacementFor(entry, copy, draft);
  const outcome = value ? `${entry.key} is now ${value}.` : `${entry.key} is now unset.`;
  const note = { message: `${message} ${outcome}`, cure: value ? 'Check that this is what was meant.' : cure };
  return { ...replaceEntry(entry, value, message), note };
}

/** Comments an entry out, and writes another value below it. */
export function replaceEntry({ key, keyAt, end }: Entry, value: string, reason: string): Edit {
  const old = keyAt.source.text.slice(keyAt.offset, end).split('\n');
  const lines = [formatComment(`${MARK} ${reason}`), ...old.map((line) => `# ${line}`), formatEntry(key, value)];
  return { start: keyAt.offset, end, text: lines.join('\n') };
}

/** Sets keys: each in place of its line, and those that the file lacks at its end. */
export function setEntries(copy: Copy, values: [key: string, value: string][], reason: string): void {
  const entries = new Map(readEntries(copy.source).map((entry) => [entry.key, entry]));
  const added = values.filter(([key]) => !entries.has(key));
  for (const [key, value] of values) {
    const entry = entries.get(key);
    if (entry && entry.value !== value) copy.edit(replaceEntry(entry, value, reason));
  }
  if (!added.length) return;
  const { text } = copy.source;
  const lines = [formatComment(`${MARK} ${reason}`), ...added.map(([key, value]) => formatEntry(key, value))];
  // The blank line also ends a last value that is continued with a backslash.
  copy.edit({
    start: text.length,
    end: text.length,
    text: `${text.endsWith('\n') ? '' : '\n'}\n${lines.join('\n')}\n`,
  });
}

function replacementFor({ key, value }: Entry, copy: Copy, draft: Draft): string {
  const { catalogue, finder } = draft.pipeline();
  if (key === 'baseSkin') {
    const meant = value.replace(/^["']|["';]+$|\.skin(?:\.properties)?$/g, '').toLowerCase();
    const isMeant = (name: string): boolean => name !== value && name.toLowerCase() === meant;
    const found = [...catalogue.available()].find(([name, { file }]) => isMeant(name) && file !== copy.file);
    return found && !catalogue.find(value) ? found[0] : '';
  }
  if (key !== 'generalStyleSheet' && key !== 'extendedStyleSheet') return '';
  const paths = value.split(',').map((path) => path.trim());
  const mended = paths.flatMap((path) => {
    if (SHEET_ENDING.test(path) && finder.findFile(path)) return path;
    const meant = draft.sheetMeantBy(path);
    return meant && finder.findFile(meant) ? `resource:///${meant}` : [];
  });
  return mended.join() === paths.join() ? '' : mended.join(', ');
}
