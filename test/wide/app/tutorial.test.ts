// Follows docs/app/tutorial.md as it is written, with a real install of the packed skinsmith.
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Visitor } from 'skinsmith/app';
import { expect, test } from 'vitest';
import { PASSWORD, signIn } from '../../app/support.ts';
import {
  commandFile,
  environment,
  npm,
  read,
  repository,
  run,
  succeed,
  workspace,
  writeFiles,
} from '../../support/workspace.ts';
import { serving } from './serving.ts';

const ADDON = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

test('the tutorial gives a secured application, which reloads while developing', { timeout: 600_000 }, async () => {
  let dir = workspace();
  const commands = {
    cd: (name) => (dir = join(dir, name)),
    rm: (file) => rmSync(join(dir, file)),
    cdk: (...args) => succeed(run(process.execPath, [commandFile('cdk'), ...args], dir, { SKINSMITH_LINK: undefined })),
    npm(...args) {
      if (args[0] === 'start') return;
      if (args[0] !== 'install') {
        return succeed(
          spawnSync(['npm', ...args].join(' '), {
            cwd: dir,
            env: environment,
            input: `${PASSWORD}\n`,
            shell: true,
            encoding: 'utf8',
          }),
        );
      }
      // Compiling SQLite again would take minutes.
      succeed(npm(dir, 'install', '--ignore-scripts', '--prefer-offline'));
      cpSync(join(repository, ADDON), join(dir, ADDON));
    },
  };
  for (const [, language, text] of read(repository, 'docs/app/tutorial.md').matchAll(/```(\w+)\n(.*?)```/gs)) {
    const [, file, rest] = /^\/\/ (\S+)\n(.*)/s.exec(text) ?? [];
    if (language === 'ts') writeFiles(dir, { [file]: rest });
    else if (language === 'diff') {
      const [[, before] = [], [, after]] = [/^-(.*)/m.exec(rest) ?? undefined, /^\+(.*)/m.exec(rest)];
      writeFiles(dir, { [file]: before ? read(dir, file).replace(before, after) : `${read(dir, file)}${after}\n` });
    } else
      for (const [name, ...args] of text
        .trim()
        .split('\n')
        .map((line) => line.split(' ')))
        commands[name](...args);
  }
  expect(read(dir, 'migrations/0003-add-released.ts')).toContain(
    "schema.addField('product', 'released', { type: 'date' })",
  );

  const [production, development] = await Promise.all([serving(dir, 'start'), serving(dir, 'dev')]);
  const chief = new Visitor(production.url);
  await chief.open('/product/new');
  expect((await signIn(chief, 'chief')).html).toMatch(/<rich-calendar[^>]* name="released"/);

  const developer = new Visitor(development.url);
  const shown = async () => (await developer.open('/hello')).text;
  const hello = (words) => `import { anyone, page, route } from 'skinsmith/app';
    export const hello = page(route('/hello'), { restrict: anyone }).view(() => ${words});`;
  writeFiles(dir, { 'src/pages/hello.ts': hello("'One'"), 'src/pages/index.ts': "export * from './hello.ts';" });
  await expect.poll(shown).toBe('One');
  writeFiles(dir, { 'src/pages/hello.ts': hello("'Unclosed") });
  await expect.poll(shown).toContain('hello.ts:2');
  writeFiles(dir, { 'src/pages/hello.ts': hello("'Two'") });
  await expect.poll(shown).toBe('Two');
  expect([(await developer.open('/_app/state')).status, (await chief.open('/_app/state')).status]).toEqual([200, 404]);
});
