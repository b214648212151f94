import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { listFiles, type Report, Source } from '../../core/index.ts';
import type { Library } from '../config/model.ts';
import { baseClassOf, WORK_FOLDER } from './work-folder.ts';

const ERROR = /^(?:(.+)\((\d+),(\d+)\): )?error (TS\d+): (.*(?:\n +.*)*)/gm;

/** Where the declarations of a source file, named relative to the library, are in the package. Without the ending. */
export function typesPath(source: string): string {
  return `types/${source.replace(WORK_FOLDER, 'generated').replace(/(?:\.d)?\.ts$/, '')}`;
}

/** Has TypeScript check a library, and gives its declarations by their path in the package. */
export async function checkTypes(library: Library, report: Report): Promise<Map<string, string>> {
  const out = mkdtempSync(join(tmpdir(), 'skinsmith-types-'));
  try {
    const { output, failed } = await runCompiler(library.dir, out);
    const errors = [...output.replaceAll('\r', '').matchAll(ERROR)];
    if (failed && !errors.length) throw new Error(`TypeScript did not run: ${output}`);
    for (const error of errors) reportError(library, error, report);
    const generated = listFiles(join(out, WORK_FOLDER)).map((path) => `${WORK_FOLDER}/${path}`);
    return new Map(
      [...generated, ...listFiles(out)].map((path) => [
        `${typesPath(path)}.d.ts`,
        withPackagePaths(path, readFileSync(join(out, path), 'utf8')),
      ]),
    );
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

function runCompiler(cwd: string, out: string): Promise<{ output: string; failed: boolean }> {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const args = [tsc, '--project', WORK_FOLDER, '--outDir', out, '--pretty', 'false', '--newLine', 'lf'];
  return new Promise((done) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      done({ output: stdout + stderr, failed: Boolean(error) }),
    );
  });
}

function reportError(library: Library, [, path, line, column, code, text = '']: RegExpExecArray, report: Report): void {
  const [message = '', ...details] = text.split(/\n +/);
  const component = library.components.find(({ name }) => path === `${WORK_FOLDER}/${name}.ts`);
  if (component) {
    const [, origin = []] = baseClassOf(library, component)[Number(line) - 1] ?? [];
    const cure = `Correct the type, or rename the property. A type from a file is written import('./file.ts').Name.`;
    report.error(message, cure, component.json.locate(origin));
    return;
  }
  const source = path ? Source.read(resolve(library.dir, path)) : undefined;
  const location = source?.locate(source.offsetOf(Number(line), Number(column)));
  if (code === 'TS4094') {
    // TypeScript says this once for each member of the base class.
    const cure = 'Write out the result type of the mixin: Base & ComponentClass<WhatItAdds>.';
    report.error('The type of this class cannot be inferred.', cure, location);
  } else
    report.error(message, [...details, `Correct the code, or the config that types it (${code}).`].join(' '), location);
}

/** Makes a declaration file's imports work where neither `#cdk` nor the `.ts` files exist. */
function withPackagePaths(file: string, text: string): string {
  const folder = posix.dirname(typesPath(file));
  return text.replace(/(\bfrom |\bimport[ (])(["'])((?:#cdk|\.\.?\/)[^"']*)\2/g, (_, start, quote, name: string) => {
    const source = name.startsWith('.')
      ? posix.join(posix.dirname(file), name)
      : `${WORK_FOLDER}/${name.slice('#cdk/'.length) || 'runtime/index'}`;
    const path = posix.relative(folder, typesPath(source.replace(/\.js$/, '')));
    return `${start}${quote}${path.startsWith('.') ? '' : './'}${path}.js${quote}`;
  });
}
