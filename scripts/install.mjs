// Installs the dependencies unless node_modules already matches the lock file.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed-lock';
const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  // An npm that runs this script hands its own flags on, --global and --dry-run among them.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run --location=project';
  execSync(`npm ci --prefix . ${flags}`, { stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, lock);
}
