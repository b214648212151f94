import { existsSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type FileContent, fault } from '../core/index.ts';
import { standAlone } from './vendor.ts';

/** What a generator is about to write: contents by path, relative to `dir` and with forward slashes. */
export interface Plan {
  dir: string;
  files: Map<string, FileContent>;
}

/** What a generator wrote, or with `dryRun` would write. */
export interface Generated {
  dir: string;
  /** Relative to `dir`. */
  files: string[];
}

export interface GeneratorOptions {
  /** Where relative paths start, and where a project is looked for. Defaults to the working directory. */
  cwd?: string;
  /** Check everything and list the files, but write nothing. */
  dryRun?: boolean;
}

/** Writes all of a plan or none of it, and never over an existing file. */
export function writePlan({ dir, files: planned }: Plan, { dryRun }: GeneratorOptions = {}): Generated {
  const files = standAlone(dir, planned);
  const [taken, ...others] = [...files.keys()]
    .map((path) => join(dir, path))
    .filter((file) => existsSync(dirname(file)) && lstatSync(file, { throwIfNoEntry: false }));
  if (taken) {
    const more = others.length ? `, and ${others.length} more of the files to write` : '';
    throw fault(`${taken} already exists${more}.`, 'Choose another name or folder; nothing was written.');
  }
  if (!dryRun) writeAll(dir, files);
  return { dir, files: [...files.keys()] };
}

function writeAll(dir: string, files: Plan['files']): void {
  const written: string[] = [];
  try {
    for (const [path, content] of files) {
      const file = join(dir, path);
      const firstNewFolder = mkdirSync(dirname(file), { recursive: true });
      if (firstNewFolder) written.push(firstNewFolder);
      writeFileSync(file, content, { flag: 'wx' });
      written.push(file);
    }
  } catch (error) {
    for (const path of written) rmSync(path, { force: true, recursive: true });
    throw error;
  }
}
