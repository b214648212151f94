import { join } from 'node:path';
import {
  type Diagnostic,
  type FileContent,
  formatJson,
  isFile,
  packOutput,
  Report,
  readBytes,
  replaceOutput,
  type Tarball,
} from '../core/index.ts';
import { buildStyles } from './build/build-styles.ts';
import { bundleScripts } from './build/bundle-scripts.ts';
import { checkTypes } from './build/check-types.ts';
import { compileRenderers } from './build/compile-renderers.ts';
import { inspectClasses } from './build/inspect-classes.ts';
import { writeWorkFolder } from './build/work-folder.ts';
import type { Library } from './config/model.ts';
import { readLibrary } from './config/read-library.ts';
import { CUSTOM_ELEMENTS_FILE, customElementsManifest } from './outputs/custom-elements.ts';
import { entryTypes } from './outputs/entry-types.ts';
import { frameworkTypes } from './outputs/framework-types.ts';
import { createManifest, type LibraryManifest, MANIFEST_FILE } from './outputs/manifest.ts';
import { exportKey, packageExports, packageJson } from './outputs/package-json.ts';
import { referencePages } from './outputs/reference-pages.ts';

export interface LibraryBuild {
  /** The library's folder. */
  dir: string;
  /** The built package. */
  dist: string;
  /** The tags of its components. */
  components: string[];
  /** Relative to `dist`. */
  files: string[];
  manifest: LibraryManifest;
  warnings: Diagnostic[];
}

export interface PackageLibraryOptions {
  /** The folder for the tarball. Defaults to the library's. */
  out?: string;
}

const CARRIED_FILES = ['README.md', 'LICENSE', 'LICENSE.md', 'CHANGELOG.md'];

/**
 * Builds the component library in `dir`, or above it, into its `dist`. With faults, the last `dist` stays.
 *
 * @example
 * ```ts
 * import { buildLibrary } from 'skinsmith';
 *
 * const { dist, components } = await buildLibrary('acme-ui');
 * console.log(`${components.length} components in ${dist}`);
 * ```
 */
export async function buildLibrary(dir = '.'): Promise<LibraryBuild> {
  const report = new Report();
  const library = readLibrary(dir, report);
  const dist = join(library.dir, 'dist');
  // All of it under the lock on `dist`, since two builds would share the work folder.
  return replaceOutput(dist, async (write) => {
    const { files, manifest } = await produce(library, report);
    for (const [path, content] of files) write(path, content);
    const components = manifest.components.map(({ tag }) => tag);
    return { dir: library.dir, dist, components, files: [...files.keys()].sort(), manifest, warnings: report.warnings };
  });
}

/**
 * Builds a library and writes its npm tarball.
 *
 * @example
 * ```ts
 * import { packageLibrary } from 'skinsmith';
 *
 * const { tarball } = await packageLibrary('acme-ui', { out: 'release' });
 * console.log(tarball.file);
 * ```
 */
export async function packageLibrary(
  dir = '.',
  { out }: PackageLibraryOptions = {},
): Promise<LibraryBuild & { tarball: Tarball }> {
  const build = await buildLibrary(dir);
  return { ...build, tarball: await packOutput(build.dist, out ?? build.dir) };
}

async function produce(
  library: Library,
  report: Report,
): Promise<{ files: Map<string, FileContent>; manifest: LibraryManifest }> {
  // Code and templates are checked against the configs, so faults there would only be echoed.
  if (report.failed) {
    await report.attemptAsync(() => buildStyles(library, report));
    report.throwIfFailed();
  }
  await writeWorkFolder(library);
  const [typeReport, classReport] = [new Report(), new Report()];
  const [declarations, classes, styles] = await Promise.all([
    checkTypes(library, typeReport),
    classReport.attemptAsync(() => inspectClasses(library, classReport)),
    report.attemptAsync(() => buildStyles(library, report)),
  ]);
  // What TypeScript finds, loading the classes would find again.
  report.add(...(typeReport.failed ? typeReport : classReport).diagnostics);
  const { compiled, resources } = compileRenderers(library, classes ?? new Map(), report);
  report.throwIfFailed();
  if (!styles) throw new Error('The styles failed without a fault');

  const scripts = await bundleScripts(library, compiled);
  const names = new Map([...scripts.entries].map(([entry, exported]) => [exportKey(entry), exported]));
  const exports = Object.fromEntries(Object.keys(packageExports(library)).map((key) => [key, names.get(key) ?? []]));
  const manifest = createManifest(library, { compiled, styles, declarations, exports });
  const carried = CARRIED_FILES.filter((name) => isFile(join(library.dir, name)));
  const files = new Map<string, FileContent>([
    ...scripts.files,
    ...declarations,
    ...entryTypes(library, compiled),
    ['styles.css', styles.sheetFor(library.components)],
    ...compiled.map(({ component, closure }) => [`${component.name}.css`, styles.sheetFor(closure)] as const),
    ...frameworkTypes(library),
    ...referencePages(manifest),
    ...styles.images,
    ...resources,
    ...carried.map((name) => [name, readBytes(join(library.dir, name))] as const),
    [CUSTOM_ELEMENTS_FILE, formatJson(customElementsManifest(manifest))],
    [MANIFEST_FILE, formatJson(manifest)],
    ['package.json', formatJson(packageJson(library))],
  ]);
  return { files, manifest };
}
