import semver from 'semver';
import { fault, type InputError, type Location } from '../core/index.ts';
import { type Change, describeChange, type Step } from './change.ts';
import { type Comparison, comparePackages } from './compare-packages.ts';
import type { PackageContent } from './package-content.ts';
import type { PackageKind } from './package-kind.ts';
import { baselineFor, bumpedVersion, nextVersion, reaches, versionAfter } from './versions.ts';

export interface VersionOptions {
  /** Raise the version from the published one: by the step that the changes need, or by the one named. */
  bump?: Step | 'auto' | undefined;
  /** Publish even though the version understates the changes. */
  allowUnderstated?: boolean | undefined;
}

interface ReleaseInput {
  kind: PackageKind;
  built: PackageContent;
  published: readonly string[];
  /** Unpublished versions, which the registry will not take again. */
  withdrawn: readonly string[];
  download(version: string): Promise<PackageContent>;
  /** The version's place in package.json. */
  location: Location;
}

export interface ReleasePlan {
  version: string;
  comparison: Comparison;
  /** False when the registry already has this content, as `version`. */
  isNew: boolean;
}

const SHOWN_CHANGES = 5;

/** Decides which version to publish, if any. Throws when the project's version would mislead. */
export async function planRelease(
  input: ReleaseInput,
  { bump, allowUnderstated }: VersionOptions,
): Promise<ReleasePlan> {
  const { kind, built, published, withdrawn, download, location } = input;
  const comparisons = new Map<string | undefined, Comparison>();
  const compareWith = async (version: string | undefined): Promise<Comparison> => {
    const comparison =
      comparisons.get(version) ?? comparePackages(kind, version ? await download(version) : undefined, built);
    comparisons.set(version, comparison);
    return comparison;
  };
  const isSameAs = async (version: string): Promise<boolean> =>
    published.includes(version) && !(await compareWith(version)).changes.length;
  const unchanged = async (version: string): Promise<ReleasePlan> => ({
    version,
    comparison: await compareWith(version),
    isNew: false,
  });

  // npm drops build metadata.
  let version = semver.clean(built.version) ?? built.version;
  if (await isSameAs(version)) return unchanged(version);
  const baseline = baselineFor(version, published);
  if (bump && baseline) {
    const { leastVersion } = await compareWith(baseline);
    // A prerelease is worth releasing as it stands.
    if (!leastVersion && !semver.prerelease(baseline)) return unchanged(baseline);
    const least = bump === 'auto' ? leastVersion : versionAfter(baseline, bump);
    version = bumpedVersion(version, least ?? version, published);
  }
  while (bump && withdrawn.includes(version)) version = nextVersion(version);
  if (await isSameAs(version)) return unchanged(version);
  if (withdrawn.includes(version)) {
    const message = `${built.name}@${version} was unpublished, and a version cannot be used twice.`;
    throw fault(message, `Set the version to ${nextVersion(version)} or later, or use --bump auto.`, location);
  }
  if (published.includes(version)) throw alreadyPublished(await compareWith(version), version, Boolean(bump), location);

  // A bump may have passed versions that package.json did not know of.
  const comparison = await compareWith(baselineFor(version, published));
  if (comparison.leastVersion && !reaches(version, comparison.leastVersion) && !allowUnderstated) {
    throw understated(comparison, version, location);
  }
  return { version, comparison, isNew: true };
}

function alreadyPublished(comparison: Comparison, version: string, isBumped: boolean, location: Location): InputError {
  return fault(
    `${comparison.new.name}@${version} is already published, with other content (${listChanges(comparison.changes)}).`,
    isBumped
      ? 'The version in package.json is behind the registry. Set it to the release that this one follows.'
      : `A published version cannot change. Set the version to ${comparison.leastVersion} or later, or use --bump auto.`,
    location,
  );
}

function understated(
  { old, changes, level, step, leastVersion }: Comparison,
  version: string,
  location: Location,
): InputError {
  const reasons = listChanges(changes.filter((change) => change.level === level));
  return fault(
    `${version} understates the changes since ${old?.version}, which need a ${step} step (${reasons}).`,
    `Set the version to ${leastVersion}, or use --bump auto. To publish it as it is, add --allow-understated.`,
    location,
  );
}

function listChanges(changes: readonly Change[]): string {
  const more = changes.length > SHOWN_CHANGES ? [`and ${changes.length - SHOWN_CHANGES} more`] : [];
  return [...changes.slice(0, SHOWN_CHANGES).map(describeChange), ...more].join('; ');
}
