import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildLibrary } from '../../cdk/build-library.ts';
import { read, repository, workspace, writeFiles } from '../support/workspace.ts';

/** A copy of the fixture library, whose components between them use every feature. */
export function copyKit() {
  const dir = workspace();
  cpSync(join(repository, 'test/cdk/fixtures/kit'), dir, { recursive: true });
  return dir;
}

export const importServer = (dir) => import(pathToFileURL(join(dir, 'dist/server.js')).href);

export async function buildKit() {
  const dir = copyKit();
  return { ...(await buildLibrary(dir)), server: await importServer(dir) };
}

/** A library with the prefix `x`. A component is `{ config, hbs, ts }`; `files` are any others. */
export function library(components, files = {}, cdk = {}) {
  const all = {
    'package.json': JSON.stringify({ name: 'x', version: '1.0.0', cdk: { prefix: 'x', ...cdk } }),
    ...files,
  };
  for (const [name, { config = {}, hbs = '', ts = '' }] of Object.entries(components)) {
    all[`src/${name}/${name}.component.json`] = typeof config === 'string' ? config : JSON.stringify(config, null, 2);
    all[`src/${name}/${name}.hbs`] = hbs;
    if (ts) all[`src/${name}/${name}.ts`] = ts;
  }
  return workspace(all);
}

/** Has a generated project install the vitest that runs these tests, so that nothing is downloaded. */
export function useLocalVitest(dir) {
  const project = JSON.parse(read(dir, 'package.json'));
  project.devDependencies.vitest = `file:${join(repository, 'node_modules/vitest')}`;
  writeFiles(dir, { 'package.json': JSON.stringify(project) });
}

/** Lets the page finish the renders that are under way. */
export const settle = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));

/** The text that a user sees in an element, on one line. */
export async function shown(page, selector) {
  await settle(page);
  // biome-ignore lint/performance/useDomNodeTextContent: what is hidden must not count
  return page.$eval(selector, (element) => element.innerText.replace(/\s+/g, ' ').trim());
}
