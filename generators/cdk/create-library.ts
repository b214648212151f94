import { resolve } from 'node:path';
import { type Generated, writePlan } from '../plan.ts';
import { libraryFiles } from './library-files.ts';
import { type CdkGeneratorOptions, templatesFolder } from './target-library.ts';

/**
 * Writes an empty component library into `dir`.
 *
 * @example
 * ```ts
 * import { createLibrary } from 'skinsmith';
 *
 * const { files } = await createLibrary('acme-ui', { prefix: 'acme' });
 * console.log(files);
 * ```
 */
export async function createLibrary(dir: string, options: CdkGeneratorOptions = {}): Promise<Generated> {
  const target = resolve(options.cwd ?? '.', dir);
  return writePlan({ dir: target, files: libraryFiles(target, options, templatesFolder(options)).files }, options);
}
