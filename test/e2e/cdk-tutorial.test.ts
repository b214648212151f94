import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { listFiles } from '../../core/files/list-files.ts';
import { importServer, settle, useLocalVitest } from '../cdk/support.ts';
import { open, styleOf } from '../support/browser.ts';
import { cdk, npm, read, repository, skin, succeed, workspace, writeFiles } from '../support/workspace.ts';

/** Runs the tutorial's commands and writes its files, in order. */
function followTutorial(start) {
  let cwd = start;
  const commands = {
    cd: (dir) => {
      cwd = resolve(cwd, dir);
    },
    mkdir: (dir) => mkdirSync(join(cwd, dir)),
    cdk: (...args) => succeed(cdk(cwd, ...args)),
    skin: (...args) => succeed(skin(cwd, ...args)),
    npm: (...args) => {
      if (args.join() === 'install') useLocalVitest(cwd);
      succeed(npm(cwd, ...args, '--offline', '--ignore-scripts'));
    },
  };
  for (const [, file, content] of read(repository, 'docs/tutorial.md').matchAll(
    /^```\w+(?: title="([^"]*)")?\r?\n(.*?)^```/gms,
  )) {
    if (file) writeFiles(cwd, { [file]: content });
    else
      for (const [name, ...args] of content
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(' ')))
        commands[name](...args);
  }
}

const home = workspace();
followTutorial(home);
const [library, site] = [join(home, 'acme-ui'), join(home, 'site')];
const page = await open(site);
const { renderStarRating } = await importServer(library);

test.each([
  [0, ''],
  [0.32, ''],
  [1.33, '★½'],
  [2, '★★'],
  [2.66, '★★½'],
  [2.67, '★★★'],
  [4.5, '★★★★½'],
])('a rating of %d shows "%s", in the browser and from the server', async (value, stars) => {
  const starsIn = (html) =>
    Array.from(html.matchAll(/class="acme-star( acme-star-half)?"/g), ([, half]) => (half ? '½' : '★')).join('');
  await page.$eval('acme-star-rating', (element, text) => element.setAttribute('value', text), String(value));
  await settle(page);
  expect([starsIn(await page.innerHTML('acme-star-rating')), starsIn(renderStarRating({ value }))]).toEqual([
    stars,
    stars,
  ]);
});

test("the stars are the two images, in the colour of the page's skin", async () => {
  await page.reload();
  const image = async (selector) => {
    const [, url] = /"(.*)"/.exec(await styleOf(page, selector, 'mask-image'));
    return (await fetch(url)).text();
  };
  expect([await image('.acme-star'), await image('.acme-star-half')]).toEqual(
    ['star.svg', 'half-star.svg'].map((name) => read(library, 'src/star-rating/resources', name)),
  );
  expect(await styleOf(page, '.acme-star', 'background-color')).toBe('rgb(144, 0, 0)');

  succeed(skin(site, 'create', 'sky', '--base', 'blueSky'));
  succeed(skin(site, 'build', 'sky'));
  await page.$eval('link', (link) =>
    new Promise((onload) => Object.assign(link, { onload, href: 'sky/dist/sky.css' })).then(() => {}),
  );
  expect([await styleOf(page, '.acme-star', 'background-color'), page.problems]).toEqual(['rgb(190, 214, 248)', []]);
});

test('what the page loads of the library is at most 5.5 KB gzipped, runtime and styles included', () => {
  const dist = join(library, 'dist');
  const loaded = listFiles(dist).filter((file) => /^(?:index\.js|styles\.css|chunks\/)/.test(file));
  expect(loaded.reduce((sum, file) => sum + gzipSync(read(dist, file)).length, 0)).toBeLessThanOrEqual(5500);
});
