import { cpSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { start } from '../../support/process.ts';
import { editJson } from '../../support/registry.ts';
import { read, repository, run, succeed, workspace, writeFiles } from '../../support/workspace.ts';

const OPTIONAL_TYPES = /^dist\/(?:app|types\/bridges\/vite)\/.*\.ts$/;
const PATIENCE_MS = 900_000;
const QUIET = {
  SKINSMITH_LINK: '',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};
/** npm would install these at each install from git, to no end: the build needs none of them. */
const TEST_TOOLS =
  /^(?:@arethetypeswrong\/cli|@biomejs\/biome|axe-core|better-sqlite3|express|playwright-core|publint|react(?:-dom)?|verdaccio|vitest|vue)$/;
// `npm test` puts this repository's commands on the path.
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));

/** Runs a command by its name, which must succeed. */
async function shell(cwd, [program, ...args], bin = '') {
  const env = { ...QUIET, PATH: [bin, ...PATH].filter(Boolean).join(delimiter), NO_COLOR: '1' };
  return succeed(await start(program, args, cwd, env).ended);
}

/** The working tree as a git repository, committed or not, and without anything built. */
function gitUrl() {
  const dir = workspace();
  const git = (cwd, ...args) => succeed(run('git', args, cwd));
  for (const path of git(repository, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (path && existsSync(join(repository, path))) cpSync(join(repository, path), join(dir, path));
  }
  editJson(dir, 'package.json', ({ devDependencies, peerDependencies }) => {
    for (const list of [devDependencies, peerDependencies])
      for (const name of Object.keys(list)) if (TEST_TOOLS.test(name)) delete list[name];
  });
  // While it is locked, npm keeps it as another package's optional peer, and takes minutes to compile it.
  editJson(dir, 'package-lock.json', ({ packages }) => delete packages['node_modules/better-sqlite3']);
  git(dir, 'init');
  git(dir, 'add', '.');
  git(dir, '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--no-gpg-sign', '-nqm', 'Test');
  return `git+${pathToFileURL(dir)}`;
}

const sources = {};
let packed = [];

beforeAll(async () => {
  const dir = workspace();
  const [{ filename, files }] = JSON.parse(
    await shell(repository, ['npm', 'pack', '--json', '--pack-destination', dir]),
  );
  packed = files.map(({ path }) => path);
  Object.assign(sources, { tarball: `file:${join(dir, filename).replaceAll('\\', '/')}`, git: gitUrl() });
});

/** Installs skinsmith. Gives its folder, and that of its commands. */
async function install(home, source, isGlobal) {
  if (!isGlobal) {
    writeFiles(home, { 'package.json': '{}' });
    await shell(home, ['npm', 'install', '--save-dev', sources[source]]);
    return { root: join(home, 'node_modules/skinsmith'), bin: join(home, 'node_modules/.bin') };
  }
  const flags = ['--global', '--prefix', home, ...(source === 'git' ? ['--install-links'] : [])];
  await shell(home, ['npm', 'install', ...flags, sources[source]]);
  const [lib, bin] = process.platform === 'win32' ? ['', ''] : ['lib', 'bin'];
  return { root: join(home, lib, 'node_modules/skinsmith'), bin: join(home, bin) };
}

test.concurrent.for([
  ['git', 'as a development dependency'],
  ['git', 'globally'],
  ['tarball', 'as a development dependency'],
  ['tarball', 'globally'],
])('from %s, %s, it makes projects that stand alone', { timeout: PATIENCE_MS }, async ([source, how]) => {
  const [home, work] = ['my tools', 'my work'].map((name) => join(workspace(), name));
  for (const dir of [home, work]) mkdirSync(dir);
  const { root, bin } = await install(home, source, how === 'globally');
  expect(readdirSync(root, { recursive: true }).map((path) => path.replaceAll('\\', '/'))).toEqual(
    expect.arrayContaining(packed),
  );

  // Sass is slow to load, and once will do.
  const format = source === 'tarball' && how === 'globally' ? 'scss' : 'xcss';
  await shell(work, ['skin', 'create', 'acme', '--color', 'teal', '--format', format], bin);
  await shell(work, ['skinsmith', 'cdk', 'create-library', 'ui'], bin);
  await shell(join(work, 'ui'), ['cdk', 'create-component', 'note'], bin);
  const projects = [
    ['skin', 'acme', 'acme-skin-1.0.0.tgz', /colour pairs meet WCAG/],
    ['cdk', 'ui', 'ui-1.0.0.tgz', /Tests +1 passed/],
  ];
  await Promise.all(
    projects.map(async ([command, name, tarball, passed]) => {
      const dir = join(work, name);
      expect(await shell(dir, [command, 'package'], bin)).toBe(`${tarball}\n`);
      expect(JSON.parse(read(dir, 'package.json')).devDependencies.skinsmith).toMatch(/^file:vendor\/skinsmith-/);
      await shell(dir, ['npm', 'install']);
      await shell(dir, ['npm', 'run', 'build']);
      expect(await shell(dir, ['npm', 'test'])).toMatch(passed);
    }),
  );
});

test('an application with no other types can compile against the API, and run it', {
  timeout: PATIENCE_MS,
}, async () => {
  const home = workspace({
    'use.mts': `
      import { listSkins } from 'skinsmith';
      import type {} from 'skinsmith/components';
      import plugin from 'skinsmith/postcss';
      console.log(typeof plugin, (await listSkins()).skins.some(({ name }) => name === 'ruby'));`,
  });
  const { bin } = await install(home, 'tarball', false);
  await shell(home, ['tsc', 'use.mts', '--strict', '--module', 'nodenext', '--target', 'es2022'], bin);
  expect(await shell(home, [process.execPath, 'use.mjs'])).toBe('function true\n');
});

test('the package has no sources, tests or leftovers', () => {
  const wanted =
    /^(?:package\.json|README\.md|LICENSE|scripts\/prepare\.mjs|cdk\/component\.schema\.json|(?:dist|components\/dist|cdk\/runtime|docs|templates|skins\/builtin)\/.*)$/;
  expect(
    packed.filter((path) => !wanted.test(path) || /\/\.|\.map$|^(?!templates).*\.test\.ts$|\.tgz$/.test(path)),
  ).toEqual([]);
});

test('the dependencies are those that its code and types load', () => {
  const packagesAfter = (opening, files) => {
    const pattern = new RegExp(`${opening}["'\`]((?:@[\\w-]+/)?[a-z][\\w-]*)(?:/[\\w/.-]*)?["'\`]`, 'gm');
    const texts = packed.filter((path) => files.test(path)).map((path) => read(repository, path));
    return texts.flatMap((text) => Array.from(text.matchAll(pattern), ([, name]) => name));
  };
  const dependencies = Object.keys(JSON.parse(read(repository, 'package.json')).dependencies);
  const imported = [
    ...packagesAfter('\\b(?:require|import)\\(', /^dist\/.*\.cjs$/),
    ...packagesAfter(
      '(?<=^(?:import|export|\\}).* )from ',
      /^(?!dist\/(?:app|types\/bridges\/vite)\/)(?:dist|cdk)\/.*\.ts$/,
    ),
  ];
  // Only the types of the kit and of the Vite plugin may name an optional peer.
  const peers = ['skinsmith', ...Object.keys(JSON.parse(read(repository, 'package.json')).peerDependencies)];
  const optional = packagesAfter('(?<=^(?:import|export|\\}).* )from ', OPTIONAL_TYPES).filter(
    (name) => name !== 'vite',
  );
  expect(optional.filter((name) => ![...peers, ...dependencies, ...builtinModules].includes(name))).toEqual([]);
  expect(imported.filter((name) => !dependencies.includes(name) && !builtinModules.includes(name))).toEqual([]);
  // What is loaded late is named to a function of ours.
  const named = [...imported, ...packagesAfter('\\(', /^dist\/.*\.cjs$/)];
  expect(dependencies.filter((name) => !named.includes(name))).toEqual([]);
});
