import { spawnSync } from 'node:child_process';

export const canInstall = process.getuid?.() === 0;

export const aptInstall = (names) =>
  `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${names}`;

/** Installs those of these Debian packages that are missing. Where it cannot, the programs may be there otherwise. */
export function installDebianPackages(names) {
  const status = (name) => spawnSync('dpkg-query', ['--status', name], { encoding: 'utf8' });
  const missing = names.filter((name) => !status(name).stdout?.includes('install ok installed')).join(' ');
  if (!missing) return;
  if (canInstall) spawnSync(aptInstall(missing), { shell: true, stdio: ['ignore', 2, 2] });
  else console.error(`These tests need the programs of the Debian packages: ${missing}`);
}
