import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createSkinHandler } from '../../index.ts';
import { project, zip } from '../support/skins.ts';
import { workspace, writeFiles } from '../support/workspace.ts';

/** The values of the `order` declarations in a skin's CSS, or the status if it is not 200. */
const orders = (handler, skin) => async () => {
  const response = await handler.fetch(new Request(`http://localhost/${skin}.css`));
  return response.ok ? (await response.text()).match(/(?<= order: )\w+/g)?.join() : response.status;
};

test('every kind of source is served as it is now: changed, broken, mended, added or gone', async () => {
  const { dir } = project(
    {
      'skins/base.skin.properties': 'rank=1',
      'skins/brands.csv': 'name,baseSkin\nrow,base',
      'skins/other.skin.properties': 'rank=9',
      'styles/a.ecss': `a { order: '#{richSkin.rank}' }`,
      'styles/b.css': 'b { order: 7 }',
    },
    { sheets: ['a.ecss'] },
  );
  const handler = createSkinHandler({
    project: dir,
    skin: (name) => (name === 'made' ? { baseSkin: 'base' } : undefined),
    onError() {},
  });
  const all = () => Promise.all(['row', 'made', 'other', 'added'].map((skin) => orders(handler, skin)()));
  const after = async (files, expected) => {
    writeFiles(dir, files);
    await expect.poll(all).toEqual(expected);
  };
  await after({}, ['1', '1', '9', 404]);
  await after({ 'skins/base.skin.properties': 'rank=2' }, ['2', '2', '9', 404]);
  await after({ 'skins/base.skin.properties': 'rank=&nothing' }, [500, 500, '9', 404]);
  await after({ 'skins/base.skin.properties': 'rank=3', 'skins/added.skin.properties': 'rank=4' }, [
    '3',
    '3',
    '9',
    '4',
  ]);
  await after({ 'skins/brands.csv': 'name,rank\nrow,5' }, ['5', '3', '9', '4']);
  await after({ 'styles/a.ecss': 'a { order: 6 }' }, ['6', '6', '6', '6']);
  await after({ 'package.json': '{"name":"a","version":"1.0.0","skin":{"sheets":["b.css"]}}' }, ['7', '7', '7', '7']);
  for (const file of ['brands.csv', 'other.skin.properties']) rmSync(join(dir, 'skins', file));
  await after({}, [404, '7', 404, '7']);
});

test('so is a jar that is replaced', async () => {
  const jar = (rank) => ({
    'a.jar': zip({ 'a.skin.properties': 'generalStyleSheet=a.css', 'a.css': `a { order: ${rank} }` }),
  });
  const dir = workspace(jar(1));
  const served = orders(createSkinHandler({ path: [join(dir, 'a.jar')], onError() {} }), 'a');
  expect(await served()).toBe('1');
  writeFiles(dir, jar(2));
  await expect.poll(served).toBe('2');
});
