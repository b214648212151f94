import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { extract } from 'tar';
import { expect, test } from 'vitest';
import { listFiles } from '../../../core/index.ts';
import * as api from '../../../index.ts';
import { project } from '../../support/skins.ts';
import { cdk, read, repository, run, skin, succeed, workspace } from '../../support/workspace.ts';

// Made with commit d0c5ff6: the skin projects acme (with its dist) and warm (from tokens), the library ui, their
// packages, the stock components' package, and interface.json, which lists that release's exports and flags.
const made = workspace();
await extract({ file: join(import.meta.dirname, 'made-by-0.1.0.tar.gz'), cwd: made });
const released = JSON.parse(read(made, 'interface.json'));

async function unpacked(tarball, cwd = workspace()) {
  mkdirSync(cwd, { recursive: true });
  await extract({ file: join(made, tarball), cwd, strip: 1 });
  return cwd;
}

const breaks = ({ changes }) =>
  changes.filter(({ level, kind, action }) => level === 'major' || (kind === 'parameter' && action !== 'added'));

test('a program written against the release compiles, and gives what it gave', () => {
  const names = [...released.values, ...released.types.map((name) => `type ${name}`)];
  const dir = workspace({
    'a.ecss': "a { color: '#{richSkin.headerBackgroundColor}' }",
    'names.mts': `export { ${names.join(', ')} } from 'skinsmith';`,
  });
  cpSync(join(import.meta.dirname, 'program.mts'), join(dir, 'program.mts'));
  for (const name of ['skinsmith', 'postcss', '@types/node']) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(
      name === 'skinsmith' ? repository : join(repository, 'node_modules', name),
      join(dir, 'node_modules', name),
      'junction',
    );
  }
  const flags = '--strict --module nodenext --target es2022 --types node --skipLibCheck'.split(' ');
  succeed(
    run(
      process.execPath,
      [join(repository, 'node_modules/typescript/bin/tsc'), 'program.mts', 'names.mts', ...flags],
      dir,
    ),
  );
  succeed(run(process.execPath, ['names.mjs'], dir));
  expect(JSON.parse(succeed(run(process.execPath, ['program.mjs'], dir)))).toEqual({
    built: [['fresh'], true, 'fresh-skin', '#0b7a75'],
    changes: 'none',
    compiled: 'a { color: #BED6F8;}',
    derived: ['#191618', true],
    served: [200, 'public, max-age=31536000, immutable'],
    image: [2, 4, 'png'],
    listed: true,
    library: ['kit-badge', ['kit-badge'], 1],
    fault: true,
    filled: 'a { color: #900000 }',
    rendered: true,
  });
});

test('every export of the package and every flag is still there', () => {
  expect(Object.keys(JSON.parse(read(repository, 'package.json')).exports)).toEqual(
    expect.arrayContaining(released.exports),
  );
  for (const [line, flags] of Object.entries(released.flags)) {
    const [program, command] = line.split(' ');
    const help = succeed({ skin, cdk }[program](made, command, '--help'));
    expect(help.match(/--[a-z-]+/g), line).toEqual(expect.arrayContaining(flags.split(' ')));
  }
});

test.each(['acme', 'warm'])(
  'the project %s builds to the same values and rules, and passes its check',
  async (name) => {
    const [dir, tarball] = [join(made, name), `${name}-skin-1.0.0.tgz`];
    expect(breaks(await api.diffSkins({ old: join(made, tarball), new: dir }))).toEqual([]);
    const before = await unpacked(tarball);
    const linesOf = (folder, file) => read(folder, file).split('\n');
    for (const file of Object.keys(JSON.parse(read(before, 'skin-manifest.json')).skins).map((each) => `${each}.css`)) {
      const old = new Set(linesOf(before, file));
      // A release may add variables.
      const now = linesOf(join(dir, 'dist'), file).filter((line) => old.has(line) || !line.startsWith('  --skin-'));
      // That one is on darkX, whose sheet covers each new component.
      if (file !== 'sky.css') expect(now).toEqual(linesOf(before, file));
      else expect(now).toEqual(expect.arrayContaining([...old].filter((line) => line.startsWith('  --skin-'))));
    }
    expect((await api.checkSkins(dir)).ok).toBe(true);
  },
);

test('a released package can be built on', async () => {
  const { dir, dist } = project({
    'package.json': JSON.stringify({
      name: 'child',
      version: '1.0.0',
      devDependencies: { 'acme-skin': '1.0.0' },
      skin: {},
    }),
    'skins/child.skin.properties': 'baseSkin=acme\nbannerTextColor=#123456',
  });
  await unpacked('acme-skin-1.0.0.tgz', join(dir, 'node_modules/acme-skin'));
  expect((await api.buildSkins(dir)).warnings).toEqual([]);
  expect(read(dist, 'child.css')).toMatch(/--skin-accent-background-color: #0b7a75.*\.acme-banner \{[^}]*#123456/s);
});

test('a released library builds, and loses nothing of its interface', async () => {
  expect(breaks(await api.diffLibraries({ old: join(made, 'ui-1.0.0.tgz'), new: join(made, 'ui') }))).toEqual([]);
});

test('the stock components keep their members, exports and class names', async () => {
  const [tarball, dist] = ['skinsmith-components-0.1.0.tgz', join(repository, 'components/dist')];
  expect(breaks(await api.diffLibraries({ old: join(made, tarball), new: dist }))).toEqual([]);
  const classesIn = (folder) =>
    new Set(
      listFiles(folder).flatMap(
        (file) =>
          (/\.(?:js|css)$/.test(file) &&
            read(folder, file)
              .replaceAll('\\\n', '')
              .match(/(?<![\w-])rich-[\w-]*\w/g)) ||
          [],
      ),
    );
  const [before, now] = [classesIn(await unpacked(tarball)), classesIn(dist)];
  expect(before.size).toBeGreaterThan(200);
  expect([...before].filter((name) => !now.has(name))).toEqual([]);
});
