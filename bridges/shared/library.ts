import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Where to look for a library. */
export interface Project {
  dir: string;
  /** A file on the project's search path, which may be in a jar. */
  read?(name: string): Uint8Array | undefined;
}

/** The library that a bridge dresses. It is never a dependency, so a project may or may not have it. */
export interface Library {
  /** As messages give it. */
  name: string;
  /** The versions that the bridge was tried with, as a semver range. */
  tried: string;
  versionIn(project: Project): string | undefined;
  /** Whether the project has all that the bridge's sample page needs. */
  hasSample(project: Project): boolean;
}

/** Where Node would find a package from the project, whatever the package exports. */
function packageFolder(name: string, { dir }: Project): string | undefined {
  const folders = createRequire(join(dir, 'package.json')).resolve.paths(name) ?? [];
  return folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
}

/** A file of a package that the project is known to have. */
export const readFromPackage = (name: string, path: string, project: Project): string =>
  readFileSync(join(packageFolder(name, project) ?? name, path), 'utf8');

/** A library from npm. `sampleNeeds` are the other packages that its sample page imports. */
export function npmLibrary(name: string, tried: string, sampleNeeds: readonly string[] = []): Library {
  return {
    name,
    tried,
    versionIn(project) {
      if (!packageFolder(name, project)) return undefined;
      return /"version"\s*:\s*"([^"]+)"/.exec(readFromPackage(name, 'package.json', project))?.[1];
    },
    hasSample: (project) => [name, ...sampleNeeds].every((needed) => packageFolder(needed, project)),
  };
}

export async function warnOfUntriedVersion(
  { name, library }: { name: string; library: Library },
  context: Project & { warn(message: string, cure: string): void },
): Promise<void> {
  const version = library.versionIn(context);
  if (!version) return;
  const { default: semver } = await import('semver');
  if (semver.satisfies(semver.coerce(version) ?? version, library.tried)) return;
  const tried = library.tried.replaceAll(' || ', ' and ');
  context.warn(
    `The ${name} bridge was tried with ${library.name} ${tried}, but this project has ${version}.`,
    'The bridge is written all the same. Look for parts that keep their own colours, or use a version that was tried.',
  );
}
