import semver from 'semver';
import { fault, isPackageName } from '../core/index.ts';
import type { RegistryPackage } from './npm/registry-package.ts';
import type { PackageContent } from './package-content.ts';

export interface RegistrySpec {
  name: string;
  /** A version, a range or a tag. */
  wanted: string;
}

/** Reads `NAME`, `NAME@WANTED`, or a version alone, which is one of `ownName`. Paths, URLs and git specs are none. */
export function parseRegistrySpec(text: string, ownName: string | undefined): RegistrySpec | undefined {
  const isVersionAlone = text === 'latest' || (/^[v^~]?\d/.test(text) && semver.validRange(text));
  if (isVersionAlone) return ownName ? { name: ownName, wanted: text } : undefined;
  const [, name = '', wanted = 'latest'] = /^(@?[^@]+)(?:@([^/\\:]+))?$/.exec(text) ?? [];
  return isPackageName(name) && !/\.(?:tgz|tar|gz)$/i.test(text) ? { name, wanted } : undefined;
}

export async function downloadWanted(remote: RegistryPackage, wanted: string): Promise<PackageContent> {
  const { name, settings } = remote;
  const { versions, tags } = await remote.history();
  if (!versions.length) {
    throw fault(
      `${name} has never been published to ${settings.registry}.`,
      'Check the name and the registry. A private package shows only to those who are logged in.',
    );
  }
  const version = Object.hasOwn(tags, wanted)
    ? tags[wanted]
    : semver.maxSatisfying(versions, wanted === 'latest' ? '*' : wanted);
  if (version) return remote.download(version);
  const choices = [...semver.rsort([...versions]).slice(0, 10), ...Object.keys(tags)];
  throw fault(`${name} has no version "${wanted}" on ${settings.registry}.`, `It has: ${choices.join(', ')}.`);
}
