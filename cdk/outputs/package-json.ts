import { publishedFields } from '../../core/index.ts';
import type { Library } from '../config/model.ts';
import { hasEntry, YIELDING_ENTRIES } from '../config/yielding-entries.ts';
import { CUSTOM_ELEMENTS_FILE } from './custom-elements.ts';
import { MANIFEST_FILE } from './manifest.ts';

type PackageExports = Record<string, string | Record<string, string>>;

export const exportKey = (entry: string): string => (entry === 'index' ? '.' : `./${entry}`);

export function packageExports(library: Library): PackageExports {
  const { components, extraEntries } = library;
  const names = components.map(({ name }) => name);
  const yielding = YIELDING_ENTRIES.filter((name) => hasEntry(library, name));
  const scripts = ['index', 'define', 'server', 'react', 'vue', ...yielding, ...names, ...extraEntries.keys()];
  const plain = [
    'styles.css',
    ...names.map((name) => `${name}.css`),
    CUSTOM_ELEMENTS_FILE,
    MANIFEST_FILE,
    'package.json',
  ];
  return Object.fromEntries([
    ...scripts.map((name) => [exportKey(name), { types: `./${name}.d.ts`, default: `./${name}.js` }]),
    ...plain.map((file) => [`./${file}`, `./${file}`]),
  ]);
}

/** The built package's package.json. Everything is bundled, so it has no dependencies. */
export function packageJson(library: Library): object {
  return {
    ...publishedFields(library.project),
    type: 'module',
    types: './index.d.ts',
    customElements: CUSTOM_ELEMENTS_FILE,
    exports: packageExports(library),
  };
}
