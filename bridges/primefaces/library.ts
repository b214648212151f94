import type { Library, Project } from '../shared/library.ts';

const RESOURCES = 'META-INF/resources';

export const readResource = (name: string, project: Project): Uint8Array | undefined =>
  project.read?.(`${RESOURCES}/${name}`);

/** The default theme, which was called saga before version 15. */
export const readTheme = (project: Project): Uint8Array | undefined =>
  readResource('primefaces-saga-blue/theme.css', project) ?? readResource('primefaces-saga/theme.css', project);

/** PrimeFaces is not on npm. A project has it when its jar is on the search path. */
export const library: Library = {
  name: 'PrimeFaces',
  tried: '13.x || 14.x || 15.x || 16.x',
  versionIn(project) {
    const properties = project.read?.('META-INF/maven/org.primefaces/primefaces/pom.properties');
    return /^version=(\S+)/m.exec(new TextDecoder().decode(properties))?.[1];
  },
  hasSample: (project) => readTheme(project) !== undefined,
};
