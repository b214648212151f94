// What the tests need beyond the packages: a browser, and SQLite's addon.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import './install-browser.mjs';

// Packages are installed without their scripts, so that only those who test wait for the compiler.
if (!existsSync('node_modules/better-sqlite3/build/Release/better_sqlite3.node')) {
  execSync('npm rebuild better-sqlite3 --ignore-scripts=false', { stdio: ['ignore', 2, 2] });
}
