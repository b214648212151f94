import type { Format } from './format-names.ts';
import { controls, css, scoped } from './formats/stylesheets.ts';
import type { Output } from './output.ts';

const LOADERS: Record<Exclude<Format, 'sources'>, () => Output | Promise<Output>> = {
  css: () => css,
  scoped: () => scoped,
  controls: () => controls,
  scss: async () => (await import('./formats/scss.ts')).scss(),
  tokens: async () => (await import('./formats/tokens.ts')).tokens,
  js: async () => (await import('./formats/js.ts')).js(),
  android: async () => (await import('../native/android.ts')).android,
  compose: async () => (await import('../native/compose.ts')).compose,
  swift: async () => (await import('../native/swift.ts')).swift,
};

/** The outputs that write these formats. `sources` is the build's own, since it is made of files and not of skins. */
export function loadFormats(formats: ReadonlySet<Format>): Promise<Output[]> {
  const chosen = Object.entries(LOADERS).filter(([format]) => formats.has(format as Format));
  return Promise.all(chosen.map(([, load]) => load()));
}
