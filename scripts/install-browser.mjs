// Makes sure that the browser tests have a browser: they never skip.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.mjs';

const apt = (names) =>
  `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${names} fonts-liberation`;
const packages = process.getuid?.() === 0 ? ['chromium chromium-headless-shell', 'chromium'] : [];
const installers = [...packages.map(apt), 'npx playwright-core install chromium'];

for (const command of installers) {
  if (findBrowser()) break;
  console.error(`No Chromium or Chrome found; running: ${command}`);
  spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
}
if (!findBrowser()) {
  console.error('Could not install a browser. Install Chromium or Chrome, or set CHROME_PATH to one.');
  process.exit(1);
}
