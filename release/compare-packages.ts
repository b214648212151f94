import { byCodeUnit } from '../core/index.ts';
import { type Change, highestLevel, STEPS, type Step } from './change.ts';
import type { PackageContent } from './package-content.ts';
import type { PackageKind } from './package-kind.ts';
import { stepFor, versionAfter } from './versions.ts';

/** How one package differs from another, and the version that this needs. */
export interface Comparison {
  /** Null when nothing has been published to compare with. */
  old: { name: string; version: string } | null;
  new: { name: string; version: string };
  /** The gravest first. */
  changes: Change[];
  /** The gravest change. */
  level: Step | 'none';
  /** The version step that it needs: the same as `level`, but smaller below 1.0.0. */
  step: Step | 'none';
  /** The lowest version after the old one that is true to the changes. Null when there are none. */
  leastVersion: string | null;
}

export function comparePackages(
  kind: PackageKind,
  before: PackageContent | undefined,
  after: PackageContent,
): Comparison {
  const changes = before ? findChanges(kind, before, after) : [];
  const level = highestLevel(changes.map((change) => change.level));
  const step = before && level && stepFor(level, before.version);
  return {
    old: before ? { name: before.name, version: before.version } : null,
    new: { name: after.name, version: after.version },
    changes,
    level: level ?? 'none',
    step: step ?? 'none',
    leastVersion: before && step ? versionAfter(before.version, step) : null,
  };
}

function findChanges(kind: PackageKind, before: PackageContent, after: PackageContent): Change[] {
  // A version that was published some other way offers nothing that we can read, so anything in it may be gone.
  if (!before.files.has(kind.manifestFile)) {
    return [{ level: 'major', action: `replaced by a ${kind.noun}`, kind: 'package', name: before.name }];
  }
  const changes = kind.compare(before, after);
  const named = new Set(changes.map(({ name }) => name));
  const files = changedFiles(before, after.withVersion(before.version, kind.manifestFile));
  return [...changes, ...files.filter(({ name }) => !named.has(`./${name}`))].sort(
    (a, b) => STEPS.indexOf(a.level) - STEPS.indexOf(b.level),
  );
}

function changedFiles(before: PackageContent, after: PackageContent): Change[] {
  return [...new Set([...before.files.keys(), ...after.files.keys()])].sort(byCodeUnit).flatMap((name): Change[] => {
    const [earlier, later] = [before.files.get(name), after.files.get(name)];
    if (earlier && later?.equals(earlier)) return [];
    return [{ level: 'patch', action: earlier ? (later ? 'changed' : 'removed') : 'added', kind: 'file', name }];
  });
}
