import { accessSync, chmodSync, constants, realpathSync, statSync } from 'node:fs';
import { displayPath, readBytes, writeFileAtomically } from '../core/index.ts';
import { editSkinFile } from './edit-skin-file.ts';
import type { Draft } from './protocol.ts';
import { Refused } from './refusal.ts';
import type { SkinShelf } from './skin-shelf.ts';
import { savedValues } from './view-skin.ts';

/** Applies a draft to its file as that is now, so that what changed on disk meanwhile stays. Gives the file. */
export async function saveSkin(shelf: SkinShelf, draft: Draft): Promise<string> {
  const resource = shelf.own.get(draft.skin);
  if (!resource) throw new Refused(403, `"${draft.skin}" is not one of the project's skins, so it cannot be saved.`);
  // Throws if the draft would leave the skin broken.
  await shelf.render(draft.skin, [draft]);

  // Nothing is awaited from here to the write.
  const bytes = readBytes(resource.file);
  const saved = savedValues(resource, bytes);
  const conflicts = draft.edits.flatMap(({ key, value, was }) => {
    const onDisk = saved.get(key) ?? null;
    return onDisk === was || onDisk === (value?.trim() ?? null) ? [] : { key, onDisk };
  });
  if (conflicts.length) {
    const keys = conflicts.map(({ key }) => key).join(', ');
    throw new Refused(409, `${displayPath(resource.file)} has changed on disk in ${keys}.`, conflicts);
  }
  // A link stays a link, and a read-only file stays as it is.
  const file = realpathSync(resource.file);
  accessSync(file, constants.W_OK);
  const { mode } = statSync(file);
  writeFileAtomically(file, editSkinFile(resource.file, bytes, draft.edits));
  chmodSync(file, mode);
  return resource.file;
}
