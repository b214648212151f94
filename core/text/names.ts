import { UsageError } from '../diagnostics/diagnostic.ts';

const PACKAGE_NAME = /^(?:@[a-z0-9~-][a-z0-9._~-]*\/)?[a-z0-9~][a-z0-9._~-]*$/;
const VERSION = /^(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){2}(?:-[\da-z-]+(?:\.[\da-z-]+)*)?(?:\+[\da-z.-]+)?$/i;

export function isPackageName(name: string): boolean {
  return name.length <= 214 && PACKAGE_NAME.test(name) && name !== 'node_modules';
}

export function requirePackageName(name: string): string {
  if (isPackageName(name)) return name;
  throw new UsageError(`"${name}" cannot be the name of an npm package. Give one such as "acme-ui" or "@acme/skin".`);
}

export function isVersion(version: string): boolean {
  return VERSION.test(version);
}

/** Windows takes these for devices, with any ending. */
export function isReservedOnWindows(name: string): boolean {
  return /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(name);
}

/** `headerBackgroundColor` becomes `header-background-color`. */
export function kebabCase(name: string): string {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1-$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1-$2')
    .replace(/[^\p{L}\d_]+/gu, '-')
    .toLowerCase();
}

/** Orders by code unit, so that output does not depend on the machine's locale. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
