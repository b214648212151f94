import { findIn, Report, type Resource, type Root } from '../../core/index.ts';
import { type Entry, findSkinFile, readSkinFile } from '../parameters/skin-file.ts';
import type { TokenSkin } from '../tokens/model.ts';
import { readTokenSkins } from '../tokens/read-token-skins.ts';
import type { TokenSettings } from '../tokens/settings.ts';
import type { SkinSource } from './skin-source.ts';

export interface TokenSkins {
  skins: SkinSource[];
  /** The names of the sources. A skin file of such a name speaks for all of that source's skins. */
  sourceNames: Set<string>;
}

/** The skins of the token sources in a folder, each under the skin files that say which token plays which part. */
export function tokenSkins(root: Root, settings: TokenSettings | undefined, report: Report): TokenSkins {
  // The readers keep the report that they are given, and one listing serves many runs.
  const readers = new Report();
  const drainInto = (target: Report): void => {
    target.add(...readers.diagnostics);
    readers.clear();
  };
  const found = readers.attempt(() => readTokenSkins(root, settings, readers)) ?? [];
  drainInto(report);
  const skins = found.map((skin): SkinSource => {
    const { file } = skin.at.source;
    const read: SkinSource['read'] = (path, runReport) => {
      try {
        const { tokens, parameters, files } = skin.read();
        const resources = files.flatMap((name) => findIn(root, name) ?? []);
        for (const resource of resources) path.used.set(resource.file, resource);
        const [own, shared] = skinFilesOf(skin, root).map(
          (part) => part && readSkinFile(skin.name, path.sourceOf(part), runReport),
        );
        const given = [...parameters].map(([key, { value, at }]): [string, Entry] => [
          key,
          { key, value, keyAt: at, valueAt: at, end: at.offset },
        ]);
        const beneath = new Map([...given, ...(shared?.entries ?? [])]);
        const entries = new Map([...beneath, ...(own?.entries ?? [])]);
        const used = [own?.source.file ?? [], shared?.source.file ?? [], resources.map((each) => each.file)].flat();
        return { name: skin.name, source: skin.at.source, entries, kind: 'tokens', tokens, beneath, files: used };
      } finally {
        drainInto(runReport);
      }
    };
    const name = file.slice(root.pathOf('_').length - 1).replaceAll('\\', '/');
    return { root, name, file, kind: 'tokens', skinName: skin.name, at: skin.at, read };
  });
  return { skins, sourceNames: new Set(found.map(({ sourceName }) => sourceName)) };
}

function skinFilesOf(
  { name, sourceName }: TokenSkin,
  root: Root,
): [own?: Resource | undefined, shared?: Resource | undefined] {
  return [findSkinFile(root, name), name === sourceName ? undefined : findSkinFile(root, sourceName)];
}
