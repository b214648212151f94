import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  type Diagnostic,
  fault,
  findProjectPackage,
  isFile,
  listFiles,
  Report,
  readBytes,
  withoutLogins,
} from '../core/index.ts';
import { buildProject } from './build-project.ts';
import { type Comparison, comparePackages } from './compare-packages.ts';
import { RegistryPackage } from './npm/registry-package.ts';
import { PackageContent } from './package-content.ts';
import type { PackageKind } from './package-kind.ts';
import { readTarball } from './read-tarball.ts';
import { downloadWanted, parseRegistrySpec } from './registry-spec.ts';
import { baselineFor } from './versions.ts';

/** Each side is a project, a built or installed package, a tarball, a registry spec, or a version of this project. */
export interface DiffOptions {
  /** Default: the published version that `new` follows. */
  old?: string | undefined;
  /** Default: the project around `cwd`. */
  new?: string | undefined;
  /** Where relative paths start. Default: the working directory. */
  cwd?: string | undefined;
  /** Default: the one that npm would publish to. */
  registry?: string | undefined;
}

export interface PackageDiff extends Comparison {
  warnings: Diagnostic[];
}

interface DiffContext {
  kind: PackageKind;
  cwd: string;
  /** Where the project is looked for whose name and npm settings apply. */
  home: string;
  registry: string | undefined;
}

export async function diffPackages(kind: PackageKind, options: DiffOptions): Promise<PackageDiff> {
  const cwd = resolve(options.cwd ?? '.');
  const newPath = resolve(cwd, options.new ?? '.');
  const home = isFile(join(newPath, 'package.json')) ? newPath : cwd;
  const context = { kind, cwd, home, registry: options.registry };
  const report = new Report();
  // The old side's warnings are past mending.
  const named = options.old === undefined ? undefined : await readSide(options.old, context, new Report());
  const after = await readSide(options.new ?? '.', context, report);
  const before = named ?? (await readBaseline(after, context));
  return { ...comparePackages(kind, before, after), warnings: report.warnings };
}

async function readSide(side: string, context: DiffContext, report: Report): Promise<PackageContent> {
  const { kind, cwd } = context;
  const path = resolve(cwd, side);
  const content = existsSync(path) ? await readLocal(path, kind, report) : await readRemote(side, context);
  if (content.files.has(kind.manifestFile)) return content;
  throw fault(
    `${content.origin} is not a ${kind.noun}: it has no ${kind.manifestFile}.`,
    `Name one that "${kind.key} package" or "${kind.key} publish" made.`,
  );
}

async function readLocal(path: string, kind: PackageKind, report: Report): Promise<PackageContent> {
  if (isFile(path)) return readTarball(path);
  if (isFile(join(path, kind.manifestFile))) {
    return new PackageContent(path, new Map(listFiles(path).map((name) => [name, readBytes(join(path, name))])));
  }
  const { content, warnings } = await buildProject(kind, path);
  report.add(...warnings);
  return content;
}

async function readRemote(side: string, context: DiffContext): Promise<PackageContent> {
  const spec = parseRegistrySpec(side, findProjectPackage(context.home, context.kind.key)?.fields.name);
  if (spec) return downloadWanted(await openRemote(spec.name, context), spec.wanted);
  throw fault(
    `There is no file or folder "${withoutLogins(side)}", and it does not name a package on a registry.`,
    'Name a project, a .tgz file, or NAME@VERSION.',
  );
}

async function readBaseline(
  { name, version }: PackageContent,
  context: DiffContext,
): Promise<PackageContent | undefined> {
  const remote = await openRemote(name, context);
  const baseline = baselineFor(version, (await remote.history()).versions);
  return baseline ? remote.download(baseline) : undefined;
}

function openRemote(name: string, { kind, cwd, home, registry }: DiffContext): Promise<RegistryPackage> {
  const project = findProjectPackage(home, kind.key);
  const publishConfig = project?.fields.name === name ? project.fields.publishConfig : undefined;
  return RegistryPackage.open(name, { cwd: project?.dir ?? cwd, registry, publishConfig });
}
