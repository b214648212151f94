// Packs the built-in skins and the stock components as npm tarballs, into the folder named (default: tarballs/).
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, packageLibrary, packageSkins } from '../dist/index.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const out = resolve(process.argv[2] ?? join(root, 'tarballs'));

/** The built-in skins are a search root and not a project, so they are laid out as one for the occasion. */
async function packageBuiltinSkins() {
  const { name, version, license } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const project = mkdtempSync(join(tmpdir(), 'skinsmith-skins-'));
  try {
    const fields = {
      name: `${name}-skins`,
      version,
      description: `The built-in skins of ${name}`,
      license,
      skin: { palette: true },
    };
    writeFileSync(join(project, 'package.json'), JSON.stringify(fields));
    cpSync(join(root, 'skins/builtin/META-INF/skins'), join(project, 'skins'), { recursive: true });
    return (await packageSkins(project, { out })).tarball;
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

try {
  console.log((await packageBuiltinSkins()).file);
  console.log((await packageLibrary(join(root, 'components'), { out })).tarball.file);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exit(1);
}
