import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as z from 'zod/mini';
import { fault, isFile, messageOf, type ProjectPackage } from '../../core/index.ts';
import { gradientTypesSchema } from '../../gradients/index.ts';
import type { Extensions } from '../pipeline/pipeline.ts';

const isFunction = (value: unknown): boolean => typeof value === 'function';

const extensionsSchema = z.strictObject({
  generators: z.optional(z.record(z.string(), z.custom(isFunction))),
  gradientTypes: z.optional(gradientTypesSchema),
  postcssPlugins: z.optional(z.array(z.custom((value) => value instanceof Object))),
});

/** What the project's own module exports, by default or by name. */
export async function loadExtensions({ dir, json }: ProjectPackage, path: string | undefined): Promise<Extensions> {
  if (path === undefined) return {};
  const file = resolve(dir, path);
  const location = json.locate(['skin', 'extensions']);
  if (!isFile(file)) throw fault(`There is no module ${path}.`, 'Name a .js or .mjs file in the project.', location);
  let exported: Record<string, unknown>;
  try {
    // The query makes a watching run load the module again when it has changed.
    exported = await import(`${pathToFileURL(file)}?${statSync(file).mtimeMs}`);
  } catch (error) {
    throw fault(`${path} cannot be loaded: ${messageOf(error)}`, `Run "node ${path}" to see where it fails.`, location);
  }
  const result = z.safeParse(extensionsSchema, exported.default ?? { ...exported });
  if (result.success) return result.data as Extensions;
  const [issue] = result.error.issues;
  const key = [...(issue?.path ?? []), ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])].join(
    '.',
  );
  const cure = 'Export { generators: { KEY: function }, gradientTypes: { NAME: type }, postcssPlugins: [plugin] }.';
  throw fault(`${key ? `"${key}" in ${path}` : `The export of ${path}`} is not valid.`, cure, location);
}
