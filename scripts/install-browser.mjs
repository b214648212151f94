// Makes sure that the browser tests have a browser: they never skip.
import { spawnSync } from 'node:child_process';
import { aptInstall, canInstall } from './debian.mjs';
import { findBrowser } from './find-browser.mjs';

const packages = canInstall ? ['chromium chromium-headless-shell', 'chromium'] : [];
const installers = [
  ...packages.map((names) => aptInstall(`${names} fonts-liberation`)),
  'npx playwright-core install chromium',
];

for (const command of installers) {
  if (findBrowser()) break;
  console.error(`No Chromium or Chrome found; running: ${command}`);
  spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
}
if (!findBrowser()) {
  console.error('Could not install a browser. Install Chromium or Chrome, or set CHROME_PATH to one.');
  process.exit(1);
}
