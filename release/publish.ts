import { dirname } from 'node:path';
import semver from 'semver';
import {
  type Diagnostic,
  fault,
  findProjectPackage,
  type ProjectPackage,
  UsageError,
  updateOutput,
} from '../core/index.ts';
import { buildProject } from './build-project.ts';
import type { Comparison } from './compare-packages.ts';
import { RegistryPackage, type UploadOptions } from './npm/registry-package.ts';
import type { PackageKind } from './package-kind.ts';
import { planRelease, type VersionOptions } from './plan-release.ts';
import { defaultTag } from './versions.ts';
import { writeVersion } from './write-version.ts';

export interface PublishOptions extends VersionOptions, UploadOptions {
  /** Default: the one that npm would publish to. */
  registry?: string | undefined;
  /** Default: `latest`; for a prerelease `next`; for an older line, such as 1.x, `latest-1`. */
  tag?: string | undefined;
}

export interface Publication extends Comparison {
  /** `unchanged` when the registry already has this content. */
  status: 'published' | 'unchanged' | 'dry-run';
  name: string;
  version: string;
  /** Null when unchanged. */
  tag: string | null;
  registry: string;
  /** Whether the version in package.json was raised, or in a dry run would be. */
  bumped: boolean;
  warnings: Diagnostic[];
}

export async function publishPackage(kind: PackageKind, dir: string, options: PublishOptions): Promise<Publication> {
  checkTag(options.tag);
  const { content: built, dist, warnings } = await buildProject(kind, dir);
  const project = findProjectPackage(dirname(dist), kind.key) as ProjectPackage;
  const { name, publishConfig } = project.fields;
  if (project.fields.private) {
    throw fault(
      `${name} is marked as private.`,
      'Remove "private" to publish it.',
      project.json.locate(['private'], 'key'),
    );
  }
  const remote = await RegistryPackage.open(name, { cwd: project.dir, registry: options.registry, publishConfig });
  const { registry, tag: configuredTag = 'latest' } = remote.settings;
  const { versions: published, tags, withdrawn } = await remote.history();
  const location = project.json.locate(['version']);
  const { version, comparison, isNew } = await planRelease(
    { kind, built, published, withdrawn, download: (earlier) => remote.download(earlier), location },
    options,
  );
  const result = { name, version, registry, ...comparison, new: { name, version } };
  const dryRun = options.dryRun || remote.settings.dryRun;
  // Also when nothing is new: an earlier run may have published this content, and never heard that it had.
  const bumped = semver.gt(version, built.version);
  const content = bumped ? built.withVersion(version, kind.manifestFile) : built;
  const tag = options.tag ?? (configuredTag === 'latest' ? defaultTag(version, tags, published) : configuredTag);
  if (isNew) warnings.push(...(await remote.upload(content, tag, { ...options, dryRun })));
  // Only now, so that no failure or interruption leaves a version that the registry does not have.
  if (bumped && !dryRun) {
    writeVersion(project.dir, version);
    await updateOutput(dist, async (write) => {
      for (const [path, bytes] of content.files) if (bytes !== built.files.get(path)) write(path, bytes);
    });
  }
  if (!isNew) return { status: 'unchanged', tag: null, bumped, ...result, warnings };
  return { status: dryRun ? 'dry-run' : 'published', tag, bumped, ...result, warnings };
}

function checkTag(tag: string | undefined): void {
  if (tag === undefined || (encodeURIComponent(tag) === tag && semver.validRange(tag) === null)) return;
  throw new UsageError(`"${tag}" cannot be a tag. Use a word that does not read as a version, such as "next".`);
}
