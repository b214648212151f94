/** A folder or an archive, or a part of one. Names in it are relative, with forward slashes. */
export interface Root {
  /** The name as it is really spelt, if the root has the file. */
  find(name: string): string | undefined;
  /** Refuses a file of more than `limit` bytes, by default the limit for ordinary files. */
  read(name: string, limit?: number): Uint8Array;
  /** The files under a folder of the root (`''` for all), sorted. */
  list(folder: string): string[];
  /** The files directly in a folder, without their folder. May include the names of subfolders. */
  entries(folder: string): string[];
  /** A path for messages: the file on disk, or `ARCHIVE!/NAME`. */
  pathOf(name: string): string;
}

/** A file in a root. */
export interface Resource {
  root: Root;
  name: string;
  /** See {@link Root.pathOf}. */
  file: string;
}

/** Makes equal the spellings that Windows and macOS treat as one: an extension's case, and how accents are composed. */
export function foldName(name: string): string {
  return name.normalize('NFC').replace(/(\.skin)?\.[^./]*$/i, (extension) => extension.toLowerCase());
}

export function findIn(root: Root, wanted: string): Resource | undefined {
  const name = root.find(wanted);
  return name === undefined ? undefined : { root, name, file: root.pathOf(name) };
}
