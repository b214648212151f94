import { posix } from 'node:path';
import { formatJson, kebabCase, type Resource } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import { skinNameProblem, sourceNameOf } from '../../skins/index.ts';
import { type InputFile, STUDIO_FILE, type TokenInput, withMentioned } from './inputs.ts';

/** A file of `skins/`, and where it came from. */
export interface Copy {
  bytes: Uint8Array;
  /** Missing for a file that the import makes up. */
  from?: string;
}

/** Lays token files out as `skins/` needs them. Their bytes stay the same, so that the next export can replace them. */
export class Arrangement {
  /** By name in `skins/`. */
  readonly copies = new Map<string, Copy>();
  /** The names in `skins/` of the files that make one skin together, in order. */
  readonly merged: string[] = [];
  /** The source whose files were taken for a light and a dark theme, by their names. */
  themed: string | undefined;
  readonly #names = new Set<string>();

  constructor(inputs: readonly TokenInput[]) {
    const all = inputs.flatMap(({ files }) => files);
    const resolvers = all.filter(({ facts }) => facts?.format === 'resolver');
    const named = new Set(resolvers.flatMap((resolver) => withMentioned([resolver]).slice(1)).map(({ file }) => file));
    const loose = inputs.filter(({ isFile }) => isFile).flatMap(({ files }) => files);
    const bundles = [
      ...inputs.filter(({ isFile }) => !isFile),
      ...(loose.length ? [{ title: '', isFile: true, files: loose }] : []),
    ];

    const [figma, plain]: [TokenInput[], TokenInput[]] = [[], []];
    for (const bundle of bundles) {
      const files = bundle.files.filter(({ file }) => !named.has(file));
      const studio = files.find(({ name }) => STUDIO_FILE.test(name));
      if (studio) {
        this.#inFolder(this.#name(bundle.title || posix.basename(posix.dirname(studio.name))), files);
        continue;
      }
      const hasPlain = files.some(({ facts }) => facts?.format === 'plain');
      const having = (formats: RegExp): InputFile[] =>
        files.filter(({ facts }) => formats.test(!facts || (facts.isGuess && hasPlain) ? 'plain' : facts.format));
      for (const file of having(/resolver|skinsmith|material|studio/)) this.#alone(file);
      if (having(/figma/).length) figma.push({ ...bundle, files: having(/figma|plain/) });
      else if (having(/plain/).length) plain.push({ ...bundle, files: having(/plain/) });
    }
    this.#figma(figma);
    this.#plain(plain);
  }

  /** Collections refer to each other, so all make one source. */
  #figma(bundles: readonly TokenInput[]): void {
    const [first] = bundles;
    if (!first) return;
    const [file, ...more] = first.files;
    if (file && !more.length && bundles.length === 1) {
      this.#alone(file);
      return;
    }
    const name = this.#name(first.title || posix.basename(posix.dirname(file?.name ?? '')));
    for (const [index, { title, files }] of bundles.entries()) {
      const twice = bundles.findIndex((other) => stemOf(other.title) === stemOf(title)) < index;
      this.#inFolder(bundles.length > 1 ? `${name}/${stemOf(title) || 'mode'}${twice ? index : ''}` : name, files);
    }
  }

  /** Aliases cross from file to file, so all make one skin. A resolver keeps the order in which they were named. */
  #plain(bundles: readonly TokenInput[]): void {
    const files = bundles.flatMap((bundle) => bundle.files);
    const [first] = files;
    if (!first) return;
    if (
      files.length === 1 &&
      withMentioned(files).every(({ name }) => name === first.name || !/\.(?:json5?|tokens)$/i.test(name))
    ) {
      this.#alone(first);
      return;
    }
    const folder = sharedFolder(files);
    const schemeOf = (file: Resource): string | undefined =>
      schemeIn(folder === '.' ? file.name : file.name.slice(folder.length));
    const isThemed = files.some((file) => schemeOf(file) === 'dark') && files.some((file) => schemeOf(file) !== 'dark');
    const name = this.#name(bundles[0]?.title || (isThemed ? posix.basename(folder) : first.name));
    // Files from different zips have no paths from each other.
    const startOf = ({ file, name: inner }: Resource): string => file.slice(0, -inner.length);
    const starts = [...new Set(files.map(startOf))];
    const places = new Map(
      starts.flatMap((start, index) => {
        const own = files.filter((file) => startOf(file) === start);
        return [...this.#inFolder(starts.length > 1 ? `${name}/${index + 1}` : name, own)];
      }),
    );
    const placesOf = (scheme?: string): string[] =>
      files.flatMap((file) => ((isThemed ? schemeOf(file) : undefined) === scheme && places.get(file.file)) || []);
    const sourcesOf = (scheme?: string): object[] =>
      placesOf(scheme).map((place) => ({ $ref: place.replace(/[%#]/g, encodeURIComponent) }));
    this.merged.push(...placesOf());
    const theme = {
      type: 'modifier',
      name: 'theme',
      contexts: { light: sourcesOf('light'), dark: sourcesOf('dark') },
      default: 'light',
    };
    const resolver = {
      version: '2025.10',
      resolutionOrder: [{ type: 'set', name: 'shared', sources: sourcesOf() }, ...(isThemed ? [theme] : [])],
    };
    if (isThemed) this.themed = name;
    this.copies.set(`${name}.resolver.json`, { bytes: Buffer.from(formatJson(resolver)) });
  }

  #alone(file: InputFile): void {
    const name = this.#name(file.facts?.skin === undefined ? file.name : `${file.facts.skin}.json`);
    const ending = `.${file.facts?.format === 'resolver' ? 'resolver' : 'tokens'}.json${/5$/.test(file.name) ? '5' : ''}`;
    if (withMentioned([file]).length > 1) this.#inFolder(name, [file], name + ending);
    else this.#copy(name + ending, file);
  }

  /** Keeps the files' paths from each other. Gives their new names, by their old paths. */
  #inFolder(folder: string, files: readonly Resource[], renameFirst?: string): Map<string, string> {
    const all = withMentioned(files);
    const shared = sharedFolder(all);
    return new Map(
      all.map((file, index) => {
        const inner = shared === '.' ? file.name : file.name.slice(shared.length + 1);
        const name = posix.join(folder, renameFirst && !index ? posix.join(posix.dirname(inner), renameFirst) : inner);
        this.#copy(name, file);
        return [file.file, name];
      }),
    );
  }

  #copy(name: string, { root, name: inner, file }: Resource): void {
    this.copies.set(name, { bytes: root.read(inner), from: file });
  }

  /** The nearest name that a skin can have, and that no other source has. */
  #name(file: string): string {
    const stem = stemOf(file);
    const tidy =
      stem
        .replace(/[^\p{L}\p{N}_]+/gu, '-')
        .slice(0, 60)
        .replace(/^[-_]+|-+$/g, '') || 'tokens';
    const base = [stem, tidy, `${tidy}-skin`].find((candidate) => !skinNameProblem(candidate)) ?? 'tokens';
    let name = base;
    for (let number = 2; this.#names.has(name.toLowerCase()); number++) name = `${base}-${number}`;
    this.#names.add(name.toLowerCase());
    return name;
  }
}

const stemOf = (file: string): string => sourceNameOf(file.replace(/\.zip$/i, ''));

function sharedFolder(files: readonly Resource[]): string {
  let shared = posix.dirname(files[0]?.name ?? '');
  while (shared !== '.' && !files.every(({ name }) => name.startsWith(`${shared}/`))) shared = posix.dirname(shared);
  return shared;
}

/** In `dark-blue.json` the word names a colour. */
function schemeIn(path: string): string | undefined {
  const words = path.split(/[/.]/).flatMap((step) => [...kebabCase(step).split(/[-_]/), '']);
  return words.findLast((word, index) => (word === 'light' || word === 'dark') && !parseColor(words[index + 1] ?? ''));
}
