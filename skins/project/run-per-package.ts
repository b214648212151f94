import { findIn, type WriteFile } from '../../core/index.ts';
import type { PackageOutputContext } from '../outputs/output.ts';
import { SkinView } from '../outputs/resolve-skin.ts';
import { Declarations } from '../stylesheets/declarations.ts';
import type { BuildContext, SkinRecord } from './write-skin.ts';

/** Runs each output's `perPackage`, and gives the paths that they wrote. */
export async function runPerPackage(
  records: ReadonlyMap<string, SkinRecord>,
  { pipeline, run }: BuildContext,
  write: WriteFile,
): Promise<string[]> {
  const { catalogue, path, report, schemeToggle } = pipeline;
  const load = (name: string) => catalogue.completed(catalogue.load(name));
  const more = {
    schemeSelectors: schemeToggle,
    skin: (name) => new SkinView(load(name)),
    variablesOf: (name) => new Declarations(load(name), pipeline, new Map()).variables,
    read(name) {
      // Not through the finder, which would count the file among the package's sources.
      return path.roots
        .map((root) => findIn(root, name))
        .map((found) => found?.root.read(found.name))
        .find(Boolean);
    },
  } satisfies Partial<PackageOutputContext>;
  const files: string[] = [];
  for (const [index, output] of run.outputs.entries()) {
    if (!output.perPackage) continue;
    const skins = Array.from(records, ([name, { summaries }]) => ({ name, summary: summaries[index] }));
    await report.attemptAsync(() =>
      run.call({ output }, write, files, (base) => output.perPackage?.(skins, { ...base, ...more })),
    );
  }
  return files;
}
