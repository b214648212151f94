import { Source } from '../core/index.ts';
import type { SkinFile } from '../skins/index.ts';
import type { Edit } from './protocol.ts';

/** A skin's own lines as they would be with these edits saved. */
export function withEdits(file: SkinFile, edits: readonly Edit[] | undefined): SkinFile {
  if (!edits) return file;
  const entries = new Map(file.entries);
  const isRow = file.kind === 'row';
  for (const edit of edits) {
    const key = (isRow && [...entries.keys()].find((own) => own.toLowerCase() === edit.key.toLowerCase())) || edit.key;
    const value = edit.value?.trim();
    if (value === undefined || (isRow && !value)) {
      const beneath = file.beneath?.get(key);
      if (beneath) entries.set(key, beneath);
      else entries.delete(key);
      continue;
    }
    const source = new Source(file.source.file, `${edit.key}=${value}`);
    const valueAt = { source, offset: edit.key.length + 1 };
    entries.set(key, { key, value, keyAt: { source, offset: 0 }, valueAt, end: source.text.length });
  }
  return { ...file, entries };
}
