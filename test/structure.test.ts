import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../core/files/list-files.ts';
import * as api from '../index.ts';
import { read, repository } from './support/workspace.ts';

const TOOLS = ['core', 'gradients', 'skins', 'bridges', 'cdk', 'release'];

/** The table in docs/architecture.md. */
const MAY_IMPORT = {
  core: [],
  gradients: ['core'],
  skins: ['core', 'gradients'],
  bridges: ['core', 'skins'],
  cdk: ['core', 'skins'],
  release: ['core', 'skins', 'cdk'],
  generators: [...TOOLS],
  importers: [...TOOLS, 'generators'],
  studio: [...TOOLS, 'generators', 'importers'],
  cli: [...TOOLS, 'generators', 'importers', 'studio', 'index.ts'],
  'components/src': [],
  app: [],
};

const filesIn = (folder, ending) =>
  listFiles(join(repository, folder))
    .filter((name) => ending.test(name))
    .map((name) => ({ path: posix.join(folder, name), text: read(repository, folder, name) }));

const sources = Object.keys(MAY_IMPORT).flatMap((folder) =>
  filesIn(folder, /\.ts$/).map((file) => ({ ...file, folder })),
);

function importsOf({ path, text }) {
  const found = text.matchAll(/(?:^(?:import|export|\})[^'`\n]*from |^import |\bimport\()'(\.[^']*\.ts)'/gm);
  return Array.from(found, ([, specifier]) => posix.join(posix.dirname(path), specifier));
}

test('each folder imports only from those below it', () => {
  const edges = sources.flatMap((file) => importsOf(file).map((target) => ({ file, target })));
  const isAllowed = ({ file: { folder }, target }) =>
    [folder, ...MAY_IMPORT[folder]].some((allowed) => `${target}/`.startsWith(`${allowed}/`));
  expect(edges.length).toBeGreaterThan(sources.length);
  expect(edges.filter((edge) => !isAllowed(edge)).map(({ file, target }) => `${file.path} -> ${target}`)).toEqual([]);
});

test('every exported value is used by another file', () => {
  const users = [
    ...sources,
    ...filesIn('scripts', /\.mjs$/),
    ...filesIn('test', /\.ts$/),
    { path: 'index.ts', text: read(repository, 'index.ts') },
  ];
  const words = new Map(users.map(({ path, text }) => [path, new Set(text.match(/[\w$]+/g))]));
  // Generated code calls the runtime, and a library's exports are for its users.
  const checked = sources.filter(({ path }) => !/^(cdk\/runtime|components)\//.test(path));
  const unused = checked.flatMap(({ path, text }) =>
    Array.from(text.matchAll(/^export (?:async )?(?:function\*?|const|class) (\w+)/gm), ([, name]) => name)
      .filter((name) => ![...words].some(([other, used]) => other !== path && used.has(name)))
      .map((name) => `${path}: ${name}`),
  );
  expect(unused).toEqual([]);
});

test('the page on the API names each of its functions and classes', () => {
  const page = read(repository, 'docs/api.md');
  expect(Object.keys(api).filter((name) => !new RegExp(`\`${name}[(\`]`).test(page))).toEqual([]);
});

test('every link between the docs leads to a page, and to a heading on it', () => {
  const pages = [...filesIn('docs', /\.md$/), { path: 'README.md', text: read(repository, 'README.md') }];
  const anchorsOf = (path) =>
    Array.from(read(repository, path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ path, text }) =>
    Array.from(text.replace(/```.*?```|`[^`\n]*`/gs, '').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g))
      .filter(([, file, anchor]) => {
        const target = file ? posix.join(posix.dirname(path), file) : path;
        return !existsSync(join(repository, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
