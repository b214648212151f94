// The repository installs its packages without their scripts, so SQLite's addon is built when first needed.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const root = new URL('..', import.meta.url);
if (!existsSync(new URL('node_modules/better-sqlite3/build/Release/better_sqlite3.node', root))) {
  console.log("Building SQLite's addon, once. It can take a few minutes.");
  execSync('npm rebuild better-sqlite3 --prefix . --ignore-scripts=false', { cwd: root, stdio: 'inherit' });
}
