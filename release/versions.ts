import semver from 'semver';
import type { Step } from './change.ts';

const isPrerelease = (version: string): boolean => semver.prerelease(version) !== null;

const withoutPrerelease = (version: string): string => version.replace(/[-+].*/, '');

/** The step that puts a change of this level where it belongs: below 1.0.0, `^` takes fewer versions in. */
export function stepFor(level: Step, from: string): Step {
  if (semver.major(from) > 0) return level;
  return level === 'major' && semver.minor(from) > 0 ? 'minor' : 'patch';
}

/** The first release after `from` by this step. A prerelease promises nothing, so its own release will always do. */
export function versionAfter(from: string, step: Step): string {
  return isPrerelease(from) ? withoutPrerelease(from) : new semver.SemVer(from).inc(step).version;
}

/** Whether a version, or the release that it leads up to, is at least `least`. */
export function reaches(version: string, least: string): boolean {
  return semver.gte(withoutPrerelease(version), least);
}

/** What users of `version` would come from: the nearest release at or before it, or else the nearest prerelease. */
export function baselineFor(version: string, published: readonly string[]): string | undefined {
  const earlier = semver.rsort(published.filter((other) => semver.lte(other, version)));
  return earlier.find((other) => !isPrerelease(other)) ?? earlier[0];
}

/** The project's version, raised to `least` if it falls short. A prerelease stays one. */
export function bumpedVersion(current: string, least: string, published: readonly string[]): string {
  const label = semver.prerelease(current)?.[0];
  if (label === undefined) return reaches(current, least) ? current : least;
  if (!reaches(current, least)) return `${least}-${typeof label === 'string' ? `${label}.` : ''}0`;
  return published.includes(current) ? new semver.SemVer(current).inc('prerelease').version : current;
}

/** The tag for a version that was given none: the widest that it would not move backwards. */
export function defaultTag(
  version: string,
  tags: Readonly<Record<string, string>>,
  published: readonly string[],
): string {
  const [major, minor] = [semver.major(version), semver.minor(version)];
  const isBehind = (other: string | undefined): boolean => other !== undefined && semver.lt(version, other);
  if (isPrerelease(version)) return isBehind(tags.next) ? `next-${major}.${minor}` : 'next';
  // Registries give `latest` to a package's first version, even to a prerelease.
  if (!isBehind(tags.latest) || isPrerelease(tags.latest ?? version)) return 'latest';
  const leadsMajor = !published.some(
    (other) => !isPrerelease(other) && semver.major(other) === major && isBehind(other),
  );
  return leadsMajor ? `latest-${major}` : `latest-${major}.${minor}`;
}

/** The very next version of the same kind. */
export const nextVersion = (version: string): string =>
  new semver.SemVer(version).inc(isPrerelease(version) ? 'prerelease' : 'patch').version;
