import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildSkins, importSkins } from '../../index.ts';
import { archive, richFaces3, webXml } from '../support/richfaces-app.ts';
import { read, workspace } from '../support/workspace.ts';

/** Imports, deletes the sources, and builds. */
export async function imported(files, sources = ['.'], options = {}) {
  const cwd = workspace(files);
  const dir = join(workspace(), 'project');
  const result = await importSkins(sources, { cwd, dir, ...options });
  rmSync(cwd, { recursive: true });
  const build = await buildSkins(dir);
  return {
    ...result,
    build,
    config: JSON.parse(read(dir, 'package.json')).skin,
    text: (path) => read(dir, path),
    css: (name) => read(dir, 'dist', name).replace(/\s+/g, ' '),
    notes: result.warnings.map(({ location, message }) =>
      location?.file.startsWith(dir)
        ? `${relative(dir, location.file).replaceAll('\\', '/')}:${location.line} ${message}`
        : message,
    ),
  };
}

export const war = (parameters, files = {}, jar = richFaces3) =>
  imported({ 'shop.war': archive({ 'WEB-INF/web.xml': webXml(parameters), 'WEB-INF/lib/rf.jar': jar, ...files }) }, [
    'shop.war',
  ]);
export const stems = (names) => names.map((name) => name.replace(/^.*\/|\.\w+$/g, ''));
export const ACME = { 'acme.skin.properties': 'generalTextColor=#123456\n' };
export const SKIN = { 'org.richfaces.SKIN': 'blueSky' };
