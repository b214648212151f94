import { MANIFEST_FILE, type ManifestSkin, readSkinManifest, scopedModulePath } from '../../skins/index.ts';
import { type Change, compareMembers, compareNames } from '../change.ts';
import type { PackageContent } from '../package-content.ts';

/** A skin package's interface is its skins, their parameters and tokens, and its exports. */
export function compareSkinPackages(before: PackageContent, after: PackageContent): Change[] {
  return [
    ...compareMembers({ kind: 'skin' }, skinsOf(before), skinsOf(after), {
      compare: (earlier, later, { name }) => compareSkins(name, earlier, later),
    }),
    ...compareNames({ kind: 'export' }, sharedExports(before), sharedExports(after)),
  ];
}

function compareSkins(owner: string, before: ManifestSkin, after: ManifestSkin): Change[] {
  const compareValues = (
    kind: 'parameter' | 'token',
    valuesOf: (skin: ManifestSkin) => Map<string, string>,
  ): Change[] =>
    compareMembers({ kind, owner }, valuesOf(before), valuesOf(after), {
      show: (value) => value,
      compare: (earlier, later, subject) =>
        earlier === later ? [] : [{ level: 'patch', action: 'changed', ...subject, before: earlier, after: later }],
    });
  return [
    ...compareValues('parameter', parametersOf),
    ...compareValues('token', ({ tokens = {} }) => new Map(Object.entries(tokens))),
    ...compareNames({ kind: 'export' }, skinExports(owner, before), skinExports(owner, after)),
  ];
}

function skinsOf(content: PackageContent): Map<string, ManifestSkin> {
  return new Map(Object.entries(readSkinManifest(content.json(MANIFEST_FILE)).skins));
}

// One that is unset has no variable, and so is as good as removed.
function parametersOf({ parameters, darkParameters = {} }: ManifestSkin): Map<string, string> {
  const dark = Object.entries(darkParameters).map(([name, value]): [string, string | null] => [`dark.${name}`, value]);
  return new Map(
    [...Object.entries(parameters), ...dark].filter((entry): entry is [string, string] => entry[1] !== null),
  );
}

function skinExports(name: string, { files }: Pick<ManifestSkin, 'files'>): string[] {
  return files.filter((file) => !file.endsWith('.map') && file !== scopedModulePath(name)).map((file) => `./${file}`);
}

// What `./*.css` and its like stand for is compared skin by skin. Images are named by their content.
function sharedExports(content: PackageContent): string[] {
  const pairs = Object.entries(readSkinManifest(content.json(MANIFEST_FILE)).pairs ?? {});
  return [
    ...content.exports.filter((key) => !key.startsWith('./*') && key !== './images/*'),
    ...pairs.flatMap(([name, pair]) => skinExports(name, pair)),
  ];
}
