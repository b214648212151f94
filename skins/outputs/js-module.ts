import type { Stylesheet } from '../css/css-writer.ts';
import { SCOPE_MARKER } from './variables-css.ts';

export type ParameterValues = Record<string, string | null>;

/** JSON that is also safe inside a `<script>` element. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

export const scopedModulePath = (skin: string): string => `scoped/${skin}.js`;

/** A skin's scoped CSS as a module. Bundlers follow `new URL(..., import.meta.url)`, and take the images along. */
export function formatScopedModule({ css, images }: Stylesheet): string {
  const known = new Set(images);
  const text = css.replace(/^@charset "UTF-8";\n?|\n?\/\*# sourceMappingURL=[^*]*\*\/$/g, '');
  const items = text.split(/(url\(\s*["']?)(images\/[\w.-]+)/).map((item) => {
    return known.has(item) ? `image(new URL(${literal(`../${item}`)}, import.meta.url))` : literal(item);
  });
  const helper = images.length ? "const image = ({ href }) => href.replace(/[()'\" ]/g, '\\\\$&');\n" : '';
  return `${helper}export default [\n  ${items.join(',\n  ')},\n].join('');\n`;
}

export function formatIndexEntry(name: string, parameters: ParameterValues): string {
  return `  ${literal(name)}: ${literal(parameters)},\n`;
}

/** `index.js`, from each skin's {@link formatIndexEntry}. */
export function formatIndex(names: readonly string[], entries: readonly Uint8Array[]): Buffer {
  return Buffer.concat([Buffer.from('export const skins = {\n'), ...entries, Buffer.from(`};\n\n${runtime(names)}`)]);
}

function runtime(names: readonly string[]): string {
  const loaders = names.map((name) => `  ${literal(name)}: () => import(${literal(`./${scopedModulePath(name)}`)}),\n`);
  return `const loaders = {
${loaders.join('')}};

export const skinNames = Object.keys(loaders);

const loading = new WeakMap();

// A skin on the body would cover one on the root.
const page = () => document.querySelector('body[data-skin]') ?? document.documentElement;

export function applySkin(name, element = page()) {
  if (!Object.hasOwn(loaders, name)) throw new RangeError(\`There is no skin "\${name}" in this package.\`);
  element.setAttribute('data-skin', name);
  const linked = getComputedStyle(element).getPropertyValue('${SCOPE_MARKER}').trim().slice(1, -1);
  if (linked === name) return Promise.resolve();
  const root = element.isConnected ? element.getRootNode() : element.ownerDocument;
  const loads = loading.get(root) ?? loading.set(root, new Map()).get(root);
  if (!loads.has(name)) loads.set(name, adopt(name, root, element.ownerDocument.defaultView, loads));
  return loads.get(name);
}

async function adopt(name, root, window, loads) {
  try {
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync((await loaders[name]()).default);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } catch (error) {
    loads.delete(name);
    throw error;
  }
}
`;
}

/** The type of one skin's parameters. Skins that set the same ones get the same text, and so share it. */
export function formatParametersType(parameters: ParameterValues): string {
  const members = Object.entries(parameters).map(
    ([name, value]) => `  readonly ${literal(name)}: ${value === null ? 'null' : 'string'};\n`,
  );
  return `{\n${members.join('')}}`;
}

/** `index.d.ts`. `skins` pairs each name with the type of its parameters. */
export function formatTypes(skins: readonly [name: string, type: string][]): string {
  const aliases = new Map(
    [...new Set(skins.map(([, type]) => type))].map((type, index) => [type, `Parameters${index + 1}`]),
  );
  return `${[...aliases].map(([type, alias]) => `interface ${alias} ${type}\n\n`).join('')}/** Each skin's parameters; null where it unsets one. */
export declare const skins: {
${skins.map(([name, type]) => `  readonly ${literal(name)}: ${aliases.get(type)};\n`).join('')}};

export type SkinName = keyof typeof skins;
export type SkinParameters<Name extends SkinName = SkinName> = (typeof skins)[Name];

export declare const skinNames: readonly SkinName[];

/**
 * Gives an element, by default the whole page, a skin: sets its data-skin attribute at once, and loads the skin's
 * scoped CSS unless the page has it. The promise settles when the skin shows.
 */
export declare function applySkin(name: SkinName, element?: Element): Promise<void>;

export {};
`;
}
