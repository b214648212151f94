import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CONFIG_ENDING, readLibraryConfig } from '../../cdk/index.ts';
import { fault, findProjectPackage, type Location, listFiles, UsageError } from '../../core/index.ts';
import type { GeneratorOptions, Plan } from '../plan.ts';
import { type LibrarySettings, libraryFiles } from './library-files.ts';

export interface CdkGeneratorOptions extends GeneratorOptions, LibrarySettings {
  /** A folder of templates that replace ours, or add to them. Defaults to the library's `cdk.templates`. */
  templates?: string;
}

/** Where components go. `files` starts with what a new library needs. */
export interface TargetLibrary extends Plan {
  prefix: string;
  templates: string | undefined;
  /** The config of each component that it has, by name. */
  existing: Map<string, string>;
}

export function templatesFolder(
  { cwd = '.', templates }: CdkGeneratorOptions,
  location?: Location,
): string | undefined {
  const folder = templates && resolve(cwd, templates);
  if (!folder || existsSync(folder)) return folder;
  throw fault(`There is no folder of templates at ${folder}.`, 'Check the path.', location);
}

/** The library around the working directory, or the plan for a new one there. */
export function targetLibrary(options: CdkGeneratorOptions): TargetLibrary {
  const cwd = resolve(options.cwd ?? '.');
  const project = findProjectPackage(cwd, 'cdk');
  if (!project) return newLibrary(cwd, options);
  const { dir, json } = project;
  const config = readLibraryConfig(project);
  if (options.prefix && options.prefix !== config.prefix) {
    throw new UsageError(`This library's prefix is "${config.prefix}". Leave it out, or change it in package.json.`);
  }
  if (options.packageName && options.packageName !== project.fields.name) {
    throw new UsageError(`${dir} already has a package name. Leave it out, or change it in package.json.`);
  }
  const configs = listFiles(join(dir, 'src')).filter((path) => path.endsWith(CONFIG_ENDING));
  return {
    dir,
    files: new Map(),
    prefix: config.prefix,
    templates:
      templatesFolder(options) ??
      templatesFolder({ cwd: dir, templates: config.templates }, json.locate(['cdk', 'templates'])),
    existing: new Map(configs.map((path) => [basename(path, CONFIG_ENDING), join(dir, 'src', path)])),
  };
}

function newLibrary(dir: string, options: CdkGeneratorOptions): TargetLibrary {
  if (existsSync(join(dir, 'package.json'))) {
    throw fault(
      `${join(dir, 'package.json')} is not a component library's, and is never overwritten.`,
      'Make a library beside it with "cdk create-library DIR", or add "cdk": { "prefix": "acme" } to it.',
    );
  }
  const templates = templatesFolder(options);
  const { files, prefix } = libraryFiles(dir, options, templates);
  // The folder may have its own README or .gitignore.
  const missing = [...files].filter(([path]) => !existsSync(join(dir, path)));
  return { dir, files: new Map(missing), prefix, templates, existing: new Map() };
}
