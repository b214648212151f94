// npm runs this before it packs or links this folder, and in its own clone when it installs from a git URL.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const { env } = process;
const runScript = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

function refuseLinkToTemporaryClone() {
  // npm hands --global on to the install in its clone, which then links the clone that is about to be deleted.
  if (!env._PACOTE_NO_PREPARE_ || env.npm_config_global !== 'true' || env.npm_config_install_links === 'true') return;
  console.error('npm can install skinsmith globally from a git URL only with --install-links. Add that flag.');
  process.exit(1);
}

// An installed copy has dist/ but not the sources.
if (existsSync('tsconfig.json')) {
  refuseLinkToTemporaryClone();
  // A global install brings no development dependencies.
  if (!existsSync('node_modules/@types/node')) runScript('scripts/install.mjs');
  runScript('scripts/build.mjs', '--if-stale');
}
