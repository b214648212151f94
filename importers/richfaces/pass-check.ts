import { Report, type Source } from '../../core/index.ts';
import {
  checkValues,
  type Entry,
  formatComment,
  formatEntry,
  readEntries,
  STANDARD_PARAMETERS,
  skinNameOf,
} from '../../skins/index.ts';
import { type Copy, MARK, type Note } from './copy.ts';
import type { Draft } from './draft.ts';
import { isStockName } from './stock.ts';
import type { Trial } from './trial-build.ts';

/**
 * Marks the lines that `skin check` would refuse. Their values stay: a page in quirks mode reads a size of 11 as
 * 11px, and any other drops it, so that each way to mend it changes some application's look.
 */
export function excuseOldValues(draft: Draft, { pipeline, skins }: Trial): void {
  const found = new Report();
  const isChecked = ({ file }: Source): boolean => [...draft.skins.copies.values()].some((copy) => copy.file === file);
  for (const skin of skins) checkValues(pipeline.catalogue.completed(skin), isChecked, found);
  const excused = new Set<string>();
  for (const { severity, message, cure, location } of found.diagnostics) {
    const [name, copy] = (location && draft.copyAt(location.file)) ?? [];
    if (severity !== 'error' || !location || !name || !copy) continue;
    const offset = copy.source.offsetOf(location.line, location.column);
    const entry = readEntries(copy.source).findLast(({ keyAt }) => keyAt.offset <= offset);
    if (!entry || excused.has(`${name}\n${entry.key}`)) continue;
    excused.add(`${name}\n${entry.key}`);
    const note = {
      message: `${message} It is kept, so that the look stays the same.`,
      cure: `${cure} When it is mended, take out the two comments.`,
    };
    // RichFaces' own skins have such sizes, which are nothing for the user to look at.
    const isStock = isStockName(skinNameOf(name)) && /^(?:tab|button)SizeFont=11$/.test(`${entry.key}=${entry.value}`);
    ignore(copy, entry, note.message, isStock ? undefined : note);
  }
  draft.commit();
}

/** Keeps `skin check` from calling a parameter unused that the pages read. */
export function excusePageParameters(draft: Draft, parameters: ReadonlySet<string | undefined>): void {
  for (const copy of draft.skins.copies.values()) {
    const entries = new Map(readEntries(copy.source).map((entry) => [entry.key, entry]));
    for (const entry of entries.values()) {
      if (parameters.has(entry.key) && !STANDARD_PARAMETERS.has(entry.key)) ignore(copy, entry, 'The pages read this.');
    }
  }
  draft.commit();
}

function ignore(copy: Copy, { key, value, keyAt, valueAt, end }: Entry, reason: string, note?: Note): void {
  const { text } = copy.source;
  // The comment covers the one line below it, where the value must therefore start.
  const isSplit = text.slice(keyAt.offset, valueAt.offset).includes('\n');
  const line = isSplit ? formatEntry(key, value) : text.slice(keyAt.offset, end);
  const lines = [formatComment(`${MARK} ${reason}`), '# skin-check-ignore', line];
  copy.edit({ start: keyAt.offset, end, text: lines.join('\n'), ...(note && { note }) });
}
