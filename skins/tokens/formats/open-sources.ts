import { posix } from 'node:path';
import { type Report, type Root, Source } from '../../../core/index.ts';
import { type Node, TokenFiles } from '../files/token-file.ts';
import { candidateFiles, RESOLVER_ENDING, sourceNameOf, TOKENS_ENDING } from '../find-sources.ts';
import { warnOfRepeats } from '../tree/merge-layers.ts';
import { readLayer } from '../tree/read-layer.ts';
import { figmaModeOf, readFigmaModes } from './figma-modes.ts';
import { isFigmaVariables, readFigmaVariables } from './figma-variables.ts';
import { formatOf, inspectTokenFile } from './format-of.ts';
import { withInlineModes } from './inline-modes.ts';
import { readMaterialTheme } from './material.ts';
import { readOwnExport } from './own-export.ts';
import { readResolver } from './resolver.ts';
import { readStudio, studioPartsOf } from './studio.ts';
import { fixedContent, type TokenContent, type TokenSource } from './token-source.ts';

const STUDIO_FILE = /^\$(themes|metadata)\.json$/i;

/** Every token source in a root. One that cannot be read is reported, and left out. */
export function openSources(root: Root, report: Report): TokenSource[] {
  const sources: TokenSource[] = [];
  const claimed = new Set<string>();
  const open = (name: string, main: string, read: (files: TokenFiles) => TokenContent): void => {
    const files = new TokenFiles(root, report);
    report.attempt(() => {
      const node = files.open(main).top;
      const content = withInlineModes(read(files));
      if (!content.parameters && !content.allLayers.some(({ tokens }) => tokens.length)) {
        const cure =
          'A token is an object with a "$value", such as "brand": { "$type": "color", "$value": "#0b5fff" }.';
        throw node.fault('There is no design token here to make a skin of.', cure);
      }
      sources.push({ ...content, name, node, files });
    });
    for (const file of files.claimed()) claimed.add(file);
  };
  const openFile = (name: string): void =>
    open(sourceNameOf(name), name, (files) => readFile(files.open(name).top, files));

  // Resolvers go first, since the files that they name are not skins themselves.
  const names = candidateFiles(root);
  for (const name of names.filter((one) => RESOLVER_ENDING.test(one))) {
    if (!claimed.has(name)) openFile(name);
  }
  const folders = new Map<string, string[]>();
  for (const name of names) {
    const [folder = '', ...rest] = name.split('/');
    if (rest.length) folders.set(folder, [...(folders.get(folder) ?? []), name]);
  }
  const loose = names.filter((name) => !name.includes('/') && !claimed.has(name));
  for (const name of loose.filter((one) => TOKENS_ENDING.test(one))) openFile(name);
  for (const [folder, inside] of folders) {
    const [first] = inside;
    if (!first || inside.some((name) => claimed.has(name))) continue;
    const isSource = inside.some(
      (name) => TOKENS_ENDING.test(name) || STUDIO_FILE.test(posix.basename(name)) || inspectTokenFile(root, name),
    );
    if (isSource) open(folder.normalize('NFC'), first, (files) => readFolder(folder, inside, files));
  }
  for (const name of loose.filter((one) => !claimed.has(one))) {
    const format = inspectTokenFile(root, name)?.format;
    if (!format) continue;
    const cure = `Rename it ${sourceNameOf(name)}.${format === 'resolver' ? 'resolver' : 'tokens'}.json.`;
    const location = Source.fromBytes(root.pathOf(name), root.read(name)).locate(0);
    report.warn(`${name} holds design tokens, but is not read under this name.`, cure, location);
  }
  return sources;
}

function readFile(top: Node, files: TokenFiles): TokenContent {
  const format = formatOf(top);
  if (format === 'resolver') return readResolver(top, files);
  if (format === 'skinsmith') return readOwnExport(top, files);
  if (format === 'material') return readMaterialTheme(top, files);
  if (format === 'figma-variables') return readFigmaVariables([top], files);
  const studio = format === 'studio' && studioPartsOf(top);
  if (studio) return readStudio(studio, files);
  const layers = [readLayer(top, files)];
  warnOfRepeats(layers, 'A dot in a name stands for a group. Rename one of the two.', files.report);
  return fixedContent(layers);
}

function readFolder(folder: string, names: readonly string[], files: TokenFiles): TokenContent {
  const tops = new Map(names.map((name) => [name.slice(folder.length + 1), files.open(name).top]));
  const special = (kind: string): Node | undefined =>
    [...tops].find(([name]) => STUDIO_FILE.exec(name)?.[1]?.toLowerCase() === kind)?.[1];
  const [themes, metadata] = [special('themes'), special('metadata')];
  if (themes || metadata) {
    const sets = [...tops].flatMap(([name, top]) =>
      STUDIO_FILE.test(name) ? [] : [[name.replace(/\.json5?$/i, ''), top] as const],
    );
    return readStudio({ sets: new Map(sets), themes, metadata }, files);
  }
  const all = [...tops.values()];
  if (all.some(figmaModeOf)) return readFigmaModes(all, files);
  if (all.every(isFigmaVariables)) return readFigmaVariables(all, files);
  const [only] = all;
  if (only && all.length === 1) return readFile(only, files);
  const layers = all.map((top) => readLayer(top, files));
  warnOfRepeats(
    layers,
    `For a skin from each file, or to set their order, list them in ${folder}.resolver.json.`,
    files.report,
  );
  return fixedContent(layers);
}
