import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { listFiles } from '../../../core/index.ts';
import { read, run, succeed } from '../../support/workspace.ts';
import { nativeProject } from '../../tokens/native-project.ts';

const require = createRequire(import.meta.url);
const { parse, registerDynamicLanguage } = require('@ast-grep/napi');
registerDynamicLanguage({ kotlin: require('@ast-grep/lang-kotlin'), swift: require('@ast-grep/lang-swift') });

let dir = '';
beforeAll(async () => {
  const designSystem = read(import.meta.dirname, 'node_modules/open-props/open-props.resolver.json');
  ({ dir } = await nativeProject({ 'skins/props.resolver.json': designSystem }));
});

test("Android's own tool links each skin's resources, and reads the values back", () => {
  const aapt = (...args) => succeed(run('aapt2', args, dir));
  const link = (skin) => {
    aapt('compile', '--dir', `dist/android/${skin}`, '-o', 'res.zip');
    mkdirSync(join(dir, 'java'), { recursive: true });
    const manifest = join(import.meta.dirname, 'AndroidManifest.xml');
    aapt(
      'link',
      '-I',
      '/usr/share/android-framework-res/framework-res.apk',
      '--manifest',
      manifest,
      '--java',
      'java',
      '-o',
      'app.apk',
      'res.zip',
    );
    return aapt('dump', 'resources', 'app.apk');
  };
  expect(link('1st')).toContain('color/skin_header_background_color');
  expect(link('props')).toMatch(/color\/blue_5\s+\(\) #ff339af0/);
  const pair = link('auto');
  expect(pair).toMatch(/color\/color_ink\s+\(\) #ff102030\s+\(night-v8\) #ffffffff/);
  expect(pair).toContain(`"D'Arcy $1 "&" <b>"`);
});

test.each([
  ['compose', 'kotlin'],
  ['swift', 'swift'],
])('the files in %s/ are valid syntax', (folder, language) => {
  const errorsIn = (text) =>
    parse(language, text)
      .root()
      .findAll({ rule: { kind: 'ERROR' } })
      .map((node) => node.text());
  const files = listFiles(join(dir, 'dist', folder));
  expect(files.length).toBeGreaterThan(5);
  expect(files.flatMap((name) => errorsIn(read(dir, 'dist', folder, name)))).toEqual([]);
  expect(errorsIn('val ] = (')).not.toEqual([]);
});
