import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listFiles } from '../core/index.ts';
import { read, repository } from './support/workspace.ts';

const { exports } = JSON.parse(read(repository, 'package.json'));
const { include } = JSON.parse(read(repository, 'tsconfig.json'));

const comments = [...include, 'app']
  .filter((folder) => !folder.endsWith('.ts'))
  .flatMap((folder) => listFiles(join(repository, folder)).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.ts') && !file.includes('node_modules'))
  .flatMap((file) =>
    Array.from(
      read(repository, file).matchAll(
        /\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\s*(?:export )?(?:default )?(?:abstract |async )?(?:function|class|const)?\s*(\w+)/g,
      ),
      ([, text, name]) => ({ file, name, example: /@example[\s\S]*?```ts\n([\s\S]*?)```/.exec(text)?.[1] }),
    ),
  )
  .filter(({ example }) => example);

const modules = Object.keys(exports).filter((entry) => /^\.\/dist\/.*\.js$/.test(exports[entry].default ?? ''));

test.each(modules.filter((entry) => !entry.includes('*')))('each function of %s has an example', (entry) => {
  const values = createRequire(import.meta.url)(join(repository, exports[entry].default));
  const names = Object.entries(values).flatMap(([key, value]) =>
    typeof value === 'function' ? (key === 'default' ? value.name : key) : [],
  );
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !comments.some((comment) => comment.name === name))).toEqual([]);
});

test('the examples in doc comments compile against the built package', () => {
  // Inside the package, where its own name leads to its exports.
  const folder = mkdtempSync(join(repository, '.dist.examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [index, { file, name, example }] of comments.entries()) {
    mkdirSync(join(folder, file), { recursive: true });
    writeFileSync(join(folder, file, `${name}-${index}.ts`), `${example.replace(/^ *\* ?/gm, '')}\nexport {};`);
  }
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: ['node'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
