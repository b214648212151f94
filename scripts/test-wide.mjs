// Runs the slow suites: each folder of test/wide, or those named. Other arguments go to vitest.
// A folder may have a package.json of its own, and a debian-packages.txt; both are installed first.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { installDebianPackages } from './debian.mjs';

const args = process.argv.slice(2);
const suites = readdirSync('test/wide');
const named = args.filter((arg) => suites.includes(arg));
const folders = (named.length ? named : suites).map((suite) => `test/wide/${suite}/`);

const lists = folders.map((folder) => join(folder, 'debian-packages.txt')).filter(existsSync);
installDebianPackages(lists.flatMap((list) => readFileSync(list, 'utf8').match(/^[^#\s]+/gm) ?? []));
for (const cwd of folders.filter((folder) => existsSync(join(folder, 'package-lock.json')))) {
  execFileSync(process.execPath, [resolve('scripts/install.mjs')], { cwd, stdio: 'inherit' });
}

const others = args.filter((arg) => !named.includes(arg));
const filters = others.some((arg) => arg.endsWith('.test.ts')) ? [] : folders;
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--mode', 'wide', ...filters, ...others];
process.exit(spawnSync(process.execPath, vitest, { stdio: 'inherit' }).status ?? 1);
