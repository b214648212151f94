import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as z from 'zod/mini';
import {
  fault,
  InputError,
  isFile,
  type Location,
  messageOf,
  type ProjectPackage,
  type Report,
} from '../../core/index.ts';
import { gradientTypesSchema } from '../../gradients/index.ts';
import type { Extensions } from '../pipeline/pipeline.ts';
import type { BasePackage } from './base-packages.ts';
import { schemeSelectorSchema } from './config.ts';

const isFunction = (value: unknown): boolean => typeof value === 'function';

const hook = z.optional(z.custom(isFunction));
const selectors = z.optional(z.array(schemeSelectorSchema));

const outputSchema = z
  .looseObject({
    name: z.string().check(z.minLength(1)),
    palette: z.optional(z.boolean()),
    schemeSelectors: z.optional(z.strictObject({ light: selectors, dark: selectors })),
    contrastPairs: z.optional(
      z.array(z.object({ foreground: z.string(), background: z.string(), minimum: z.number() })),
    ),
    exports: z.optional(
      z.record(z.string(), z.union([z.string(), z.object({ types: z.string(), default: z.string() })])),
    ),
    variables: hook,
    perSkin: hook,
    perPackage: hook,
  })
  .check(z.refine(({ variables, perSkin, perPackage }) => variables ?? perSkin ?? perPackage));

const extensionsSchema = z.strictObject({
  outputs: z.optional(z.array(outputSchema)),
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
  return importExtensions(file, path, location);
}

/**
 * The project's extensions with those that its base packages carry. Their outputs are not inherited, since those
 * choose a package's files and not its look.
 */
export async function withInheritedExtensions(
  own: Extensions,
  bases: readonly BasePackage[],
  { json }: ProjectPackage,
  report: Report,
): Promise<Extensions> {
  const modules = bases.flatMap(({ name, folder, manifest }) =>
    (manifest.settings.extensions ?? []).map((path) => ({ name, path, file: join(folder, path) })),
  );
  let all = own;
  for (const { name, file } of modules.filter(
    ({ path }, index) => modules.findIndex((other) => other.path === path) === index,
  )) {
    try {
      const { generators, gradientTypes, postcssPlugins = [] } = await importExtensions(file, name);
      const ownPlugins = all.postcssPlugins ?? [];
      const isNew = (plugin: object): boolean =>
        !nameOf(plugin) || ownPlugins.every((other) => nameOf(other) !== nameOf(plugin));
      all = {
        ...all,
        generators: { ...generators, ...all.generators },
        gradientTypes: { ...gradientTypes, ...all.gradientTypes },
        postcssPlugins: [...postcssPlugins.filter(isNew), ...ownPlugins],
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cure = 'Install the packages that it imports. Until then, its generators and plugins are left out.';
      const field = ['dependencies', 'devDependencies'].find((key) =>
        Object.hasOwn((json.value as Record<string, object>)[key] ?? {}, name),
      );
      report.warn(
        `The extensions module of ${error.diagnostics[0]?.message}`,
        cure,
        json.locate(field ? [field, name] : [], 'key'),
      );
    }
  }
  return all;
}

const nameOf = (plugin: object): unknown => (plugin as { postcssPlugin?: string }).postcssPlugin;

async function importExtensions(file: string, path: string, location?: Location): Promise<Extensions> {
  let exported: Record<string, unknown>;
  try {
    // The query makes a watching run load the module again when it has changed.
    exported = await import(`${pathToFileURL(file)}?${statSync(file).mtimeMs}`);
  } catch (error) {
    throw fault(`${path} cannot be loaded: ${messageOf(error)}`, `Run "node ${path}" to see where it fails.`, location);
  }
  const extensions = exported.default ?? { ...exported };
  const result = z.safeParse(extensionsSchema, extensions);
  // The outputs themselves, since a copy would lose a class's methods.
  if (result.success) return { ...(result.data as Extensions), outputs: (extensions as Extensions).outputs };
  const [issue] = result.error.issues;
  const key = [...(issue?.path ?? []), ...(issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])].join(
    '.',
  );
  const cure =
    'Export { generators: { KEY: function }, gradientTypes: { NAME: type }, postcssPlugins: [plugin], outputs: [{ name, perSkin, perPackage }] }.';
  throw fault(`${key ? `"${key}" in ${path}` : `The export of ${path}`} is not valid.`, cure, location);
}
