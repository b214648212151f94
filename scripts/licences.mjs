import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/** The notices for the packages that these files are from, and for those that the stock components bundle. */
export function licencesOf(files) {
  const paths = files.map((file) => relative('.', file).replaceAll('\\', '/'));
  const folders = paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const sections = [...new Set([...folders, ...packagesOfComponents()])].sort().map((folder) => {
    const { name, license } = manifestOf(folder);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  return `The files here and in components/dist include code from these packages.\n\n${sections.join('\n\n')}`;
}

function packagesOfComponents() {
  const sources = readdirSync('components/src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const names = sources.flatMap(
    (name) => readFileSync(join('components/src', name), 'utf8').match(/(?<=from ')(?:@[\w-]+\/)?[a-z][\w-]*/g) ?? [],
  );
  const folders = new Set(names.map((name) => `node_modules/${name}`).filter((folder) => existsSync(folder)));
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
      const places = [`${folder}/node_modules/${name}`, `node_modules/${name}`];
      if (!name.startsWith('@types/')) folders.add(places.find((place) => existsSync(place)));
    }
  }
  return folders;
}
