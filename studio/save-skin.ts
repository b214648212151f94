import { accessSync, chmodSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { displayPath, writeFileAtomically } from '../core/index.ts';
import type { Draft } from './protocol.ts';
import { Refused } from './refusal.ts';
import { openSaved } from './saved-skin.ts';
import type { SkinShelf } from './skin-shelf.ts';

/** Applies a draft to its file as that is now, so that what changed on disk meanwhile stays. Gives the file. */
export async function saveSkin(shelf: SkinShelf, draft: Draft): Promise<string> {
  const resource = shelf.own.get(draft.skin);
  if (!resource) throw new Refused(403, `"${draft.skin}" is not one of the project's skins, so it cannot be saved.`);
  // Throws if the draft would leave the skin broken.
  await shelf.render(draft.skin, { drafts: [draft] });

  // Nothing is awaited from here to the write.
  const saved = openSaved(resource);
  const conflicts = draft.edits.flatMap(({ key, value, was }) => {
    const onDisk = saved.get(key);
    return onDisk === was || onDisk === (value?.trim() ?? null) ? [] : { key, onDisk };
  });
  if (conflicts.length) {
    const keys = conflicts.map(({ key }) => key).join(', ');
    throw new Refused(409, `${displayPath(saved.file)} has changed on disk in ${keys}.`, conflicts);
  }
  replaceFile(saved.file, saved.edited(draft.edits));
  return saved.file;
}

/** A link stays a link, and a read-only file stays as it is. */
function replaceFile(path: string, content: Buffer): void {
  if (!existsSync(path)) {
    writeFileAtomically(path, content);
    return;
  }
  const file = realpathSync(path);
  accessSync(file, constants.W_OK);
  const { mode } = statSync(file);
  writeFileAtomically(file, content);
  chmodSync(file, mode);
}
