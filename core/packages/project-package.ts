import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as z from 'zod/mini';
import { withoutCredentials } from '../diagnostics/credentials.ts';
import { validate } from '../diagnostics/validate.ts';
import { JsonFile } from '../text/json-file.ts';
import { isPackageName, isVersion } from '../text/names.ts';

/** The key in package.json that makes a folder a skin project or a component library. */
export type ProjectKind = 'skin' | 'cdk';

export const identitySchema = z.looseObject({
  name: z.string().check(z.refine(isPackageName, 'Use an npm package name, such as "acme-skin" or "@acme/skin".')),
  version: z.string().check(z.refine(isVersion, 'Use a semantic version, such as "1.0.0".')),
});

export interface ProjectPackage {
  dir: string;
  json: JsonFile;
  fields: z.infer<typeof identitySchema>;
}

/** The project of this kind in `start` or the nearest folder above it. */
export function findProjectPackage(start: string, kind: ProjectKind): ProjectPackage | undefined {
  const dir = resolve(start);
  const file = join(dir, 'package.json');
  const json = existsSync(file) ? JsonFile.read(file) : undefined;
  if (json?.value instanceof Object && kind in json.value) return { dir, json, fields: validate(json, identitySchema) };
  return dirname(dir) === dir || !existsSync(dir) ? undefined : findProjectPackage(dirname(dir), kind);
}

const CARRIED_FIELDS = [
  'name',
  'version',
  'description',
  'keywords',
  'license',
  'author',
  'contributors',
  'homepage',
  'repository',
  'bugs',
  'funding',
  'private',
  'publishConfig',
];

/** What a built package takes over from its project's package.json: no dependencies, scripts or credentials. */
export function publishedFields({ fields }: ProjectPackage): Record<string, unknown> {
  return Object.fromEntries(
    CARRIED_FIELDS.filter((key) => key in fields).map((key) => [key, withoutCredentials(fields[key])]),
  );
}
