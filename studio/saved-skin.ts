import { existsSync } from 'node:fs';
import { type Resource, readBytes, Source } from '../core/index.ts';
import { findSkinFile, isSkinSource, readEntries } from '../skins/index.ts';
import { editRow, rowValues } from './edit-row.ts';
import { editSkinFile } from './edit-skin-file.ts';
import type { Edit } from './protocol.ts';

/** The file that holds a skin's own values, as it is on disk now. */
export interface SavedSkin {
  file: string;
  get(key: string): string | null;
  /** The file's content with these edits. */
  edited(edits: readonly Edit[]): Buffer;
}

/** A row is saved in its table. Tokens are the design tool's, so their skin gets a skin file beside them. */
export function openSaved(resource: Resource): SavedSkin {
  if (!isSkinSource(resource)) return savedFile(resource.file, resource.root.read(resource.name));
  const { root, name, skinName, kind } = resource;
  if (kind === 'tokens') {
    const file = findSkinFile(root, skinName)?.file ?? root.pathOf(`${skinName}.skin.properties`);
    return savedFile(file, existsSync(file) ? readBytes(file) : new Uint8Array());
  }
  const [{ file }, bytes] = [resource, root.read(name)];
  const values = rowValues(file, bytes, skinName);
  return {
    file,
    get: (key) => values.get(key.toLowerCase()) ?? null,
    edited: (edits) => editRow(file, bytes, skinName, edits),
  };
}

function savedFile(file: string, bytes: Uint8Array): SavedSkin {
  const values = savedValues({ file }, bytes);
  return { file, get: (key) => values.get(key) ?? null, edited: (edits) => editSkinFile(file, bytes, edits) };
}

/** The values in a skin file. */
export function savedValues({ file }: Pick<Resource, 'file'>, bytes: Uint8Array): Map<string, string> {
  return new Map(readEntries(Source.fromBytes(file, bytes)).map(({ key, value }) => [key, value]));
}
