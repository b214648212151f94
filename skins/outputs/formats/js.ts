import type { Output, ResolvedSkin } from '../output.ts';
import { RUNTIME_TYPES, runtime } from './js-runtime.ts';

/** A skin's share of the modules. Encoded already: for a thousand skins, that is most of the work of writing them. */
interface Summary {
  /** Absent for a pair of two skins, which is not among `skins`. */
  entry?: Uint8Array;
  type?: string;
  pair?: Uint8Array;
  tokens?: Uint8Array;
  assets?: Uint8Array;
}
type Summaries = readonly { name: string; summary: Summary }[];

/** JSON that is also safe inside a `<script>` element. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

export const scopedModulePath = (skin: string): string => `scoped/${skin}.js`;

const moduleExport = (name: string) => ({ types: `./${name}.d.ts`, default: `./${name}.js` });

/** The package's modules: parameters, tokens, the URLs of files, and `applySkin`. */
export function js(): Output<Summary> {
  /** Most skins have the same type, so one copy of its text serves them all. */
  const types = new Map<string, string>();
  return {
    name: 'js',
    exports: { '.': moduleExport('index'), './tokens': moduleExport('tokens'), './assets': moduleExport('assets') },
    async perSkin(skin, { stylesheet, write }) {
      write(scopedModulePath(skin.name), formatScopedModule(await stylesheet('scoped.css')));
      const summary = summarise(skin);
      if (skin.joins) return summary;
      const shape = shapeOf(skin);
      if (!types.has(shape)) types.set(shape, parametersType(skin));
      return { ...summary, entry: member(skin, literal(skin.parameters)), type: types.get(shape) as string };
    },
    perPackage(skins, { write, schemeSelectors }) {
      const listed = skins.filter(({ summary }) => summary.entry).map(({ name }) => name);
      const loaders = skins.map(
        ({ name }) => `  ${literal(name)}: () => import(${literal(`./${scopedModulePath(name)}`)}),\n`,
      );
      const rest = `export const skinNames = ${literal(listed)};\n\nconst loaders = {\n${loaders.join('')}};\n\n`;
      write('index.js', [
        ...constant('skins', skins, 'entry'),
        ...constant('pairs', skins, 'pair'),
        Buffer.from(rest + runtime(schemeSelectors)),
      ]);
      write('index.d.ts', formatTypes(skins));
      for (const [key, comment] of Object.entries(TABLES) as [keyof typeof TABLES, string][]) {
        const names = skins.filter(({ summary }) => summary[key]).map(({ name }) => literal(name));
        if (!names.length) continue;
        write(`${key}.js`, constant(key, skins, key));
        const type = `Readonly<Record<${names.join(' | ')}, Readonly<Record<string, string>>>>`;
        write(`${key}.d.ts`, `/** ${comment} */\nexport declare const ${key}: ${type};\n`);
      }
    },
  };
}

/** Modules of their own, so that an application which does not import them bundles neither them nor their files. */
const TABLES = {
  tokens: "Each skin's design tokens by path, with aliases followed. A pair's dark side has them under dark.PATH.",
  assets: "The URL of each file that a skin's parameters name. A pair's dark side has them under dark.NAME.",
};

const member = ({ name }: ResolvedSkin, code: string): Uint8Array => Buffer.from(`  ${literal(name)}: ${code},\n`);

function summarise(skin: ResolvedSkin): Summary {
  const { sides, joins, name } = skin;
  const table = (entriesOf: (side: ResolvedSkin) => [string, string][]): Uint8Array | undefined => {
    const entries = [
      ...entriesOf(skin),
      ...(sides ? entriesOf(sides.dark).map(([key, code]) => [`dark.${key}`, code]) : []),
    ];
    return entries.length
      ? member(skin, `{ ${entries.map(([key, code]) => `${literal(key)}: ${code}`).join(', ')} }`)
      : undefined;
  };
  const tokens = table((side) => Array.from(side.tokens, ([path, { value }]) => [path, literal(value)]));
  const assets = table((side) => Array.from(side.assets, ([key, url]) => [key, urlCode(url)]));
  const light = joins ? literal(skin.parameters) : `skins[${literal(name)}]`;
  const pair = sides && member(skin, `{ light: ${light}, dark: ${literal(sides.dark.parameters)} }`);
  return { ...(pair && { pair }), ...(tokens && { tokens }), ...(assets && { assets }) };
}

const urlCode = (url: string): string =>
  url.startsWith('images/') ? `new URL(${literal(`./${url}`)}, import.meta.url).href` : literal(url);

function constant(name: string, skins: Summaries, key: Exclude<keyof Summary, 'type'>): Uint8Array[] {
  const members = skins.flatMap(({ summary }) => summary[key] ?? []);
  return [Buffer.from(`export const ${name} = {\n`), ...members, Buffer.from('};\n\n')];
}

/** A skin's scoped CSS as a module. Bundlers follow `new URL(..., import.meta.url)`, and take the images along. */
function formatScopedModule({ css, images }: { css: string; images: string[] }): string {
  const known = new Set(images);
  const text = css.replace(/^@charset "UTF-8";\n?|\n?\/\*# sourceMappingURL=[^*]*\*\/$/g, '');
  const items = text.split(/(url\(\s*["']?)(images\/[\w.-]+)/).map((item) => {
    return known.has(item) ? `image(new URL(${literal(`../${item}`)}, import.meta.url))` : literal(item);
  });
  const helper = images.length ? "const image = ({ href }) => href.replace(/[()'\" ]/g, '\\\\$&');\n" : '';
  return `${helper}export default [\n  ${items.join(',\n  ')},\n].join('');\n`;
}

/** Equal for skins of the same type, and quicker to make. */
function shapeOf({ parameters }: ResolvedSkin): string {
  const names = Object.keys(parameters);
  return `${names.join('\0')}\0\0${names.filter((name) => parameters[name] === null).join('\0')}`;
}

function parametersType({ parameters }: ResolvedSkin): string {
  let members = '';
  for (const name in parameters)
    members += `  readonly ${literal(name)}: ${parameters[name] === null ? 'null' : 'string'};\n`;
  return `{\n${members}}`;
}

function formatTypes(all: Summaries): string {
  const skins = all.flatMap(({ name, summary: { type } }) => (type ? [{ name, type }] : []));
  const pairs = all.filter(({ summary }) => summary.pair).map(({ name }) => literal(name));
  const aliases = new Map(
    [...new Set(skins.map(({ type }) => type))].map((type, index) => [type, `Parameters${index + 1}`]),
  );
  return `${[...aliases].map(([type, alias]) => `interface ${alias} ${type}\n\n`).join('')}/** Each skin's parameters; null where it unsets one. */
export declare const skins: {
${skins.map(({ name, type }) => `  readonly ${literal(name)}: ${aliases.get(type)};\n`).join('')}};

export type SkinName = keyof typeof skins;
export type SkinParameters<Name extends SkinName = SkinName> = (typeof skins)[Name];
export type PairName = ${pairs.join(' | ') || 'never'};

export declare const skinNames: readonly SkinName[];

/** The parameters of both sides of each pair. */
export declare const pairs: Readonly<Record<PairName, Record<'light' | 'dark', Readonly<Record<string, string | null>>>>>;

${RUNTIME_TYPES}
export {};
`;
}
