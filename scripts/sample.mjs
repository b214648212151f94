// Creates and packages a sample skin and component with the real commands, and writes a page that shows them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const sample = resolve('sample');
const SKINS = {
  acme: ['--color', '#0b7a75'],
  night: ['--color', '#7c5cff', '--dark'],
  glossy: ['--base', 'glassX'],
};

function run(folder, ...args) {
  console.error(`> ${args.join(' ')}`);
  execFileSync(process.execPath, [resolve('dist/skinsmith.cjs'), ...args], {
    cwd: join(sample, folder),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
}

/** What an earlier run created is kept, with any changes made to it since. */
function create(file, folder, ...args) {
  if (!existsSync(join(sample, file))) run(folder, ...args);
}

try {
  mkdirSync(sample, { recursive: true });
  for (const [name, options] of Object.entries(SKINS)) {
    create(`acme/skins/${name}.skin.properties`, '.', 'skin', 'create', name, '--dir', 'acme', ...options);
  }
  create('ui/package.json', '.', 'cdk', 'create-library', 'ui', '--prefix', 'acme');
  create('ui/src/card', 'ui', 'cdk', 'create-component', 'card', '--kind', 'container');
  run('.', 'skin', 'package', 'acme');
  run('.', 'cdk', 'package', 'ui');
} catch (error) {
  console.error(String(error.stderr ?? error));
  process.exit(1);
}

// A browser loads no modules from a file: URL, so the page gets one classic script.
await build({
  stdin: { contents: "import './sample/ui/dist/index.js'; import './components/dist/index.js';", resolveDir: '.' },
  outfile: join(sample, 'elements.js'),
  bundle: true,
  logLevel: 'error',
});
const section = readFileSync(new URL('sample-section.html', import.meta.url), 'utf8');
const names = Object.keys(SKINS);
const sheets = [
  '../components/dist/styles.css',
  'ui/dist/styles.css',
  'acme/dist/acme.controls.css',
  ...names.map((name) => `acme/dist/${name}.scoped.css`),
];
const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>skinsmith sample</title>
${sheets.map((sheet) => `<link rel="stylesheet" href="${sheet}">`).join('\n')}
<style>
  body { display: grid; grid-template-columns: repeat(auto-fit, minmax(360px, 1fr)); min-height: 100vh; margin: 0; }
  body > section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 20px; align-content: start; padding: 28px; }
  h1 { margin: 0; border-radius: var(--skin-panel-border-radius); font-size: 18px; }
</style>
<script src="elements.js" defer></script>
${names.map((name) => section.replaceAll('SKIN', name)).join('')}`;
writeFileSync(join(sample, 'index.html'), page);
console.error(`\nOpen ${pathToFileURL(join(sample, 'index.html'))}`);
console.log(join(sample, 'index.html'));
