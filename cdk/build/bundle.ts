import { resolve } from 'node:path';
import type { BuildFailure, BuildOptions, BuildResult, Message, Plugin } from 'esbuild';
import { type Diagnostic, InputError } from '../../core/index.ts';
import { WORK_FOLDER } from './work-folder.ts';

/** Generated modules that are in no file, by name. Others import them as `cdk:NAME`; they import from the library's folder. */
export type Modules = Map<string, string>;

export type Bundle = BuildResult<{ write: false; metafile: true }>;

/** Runs esbuild in a library, in memory. Its errors become located faults. */
export async function bundle(dir: string, modules: Modules, options: BuildOptions): Promise<Bundle> {
  const { build } = await import('esbuild');
  try {
    return await build({
      absWorkingDir: dir,
      tsconfig: `${WORK_FOLDER}/tsconfig.json`,
      outdir: '.',
      allowOverwrite: true,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      charset: 'utf8',
      logLevel: 'silent',
      plugins: [generated(dir, modules)],
      ...options,
      write: false,
      metafile: true,
    });
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new InputError(errors.map((message) => toDiagnostic(dir, message))) : error;
  }
}

function generated(resolveDir: string, modules: Modules): Plugin {
  return {
    name: 'generated',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^cdk:/ }, ({ path }) => ({ path: path.slice('cdk:'.length), namespace: 'cdk' }));
      onLoad({ filter: /^/, namespace: 'cdk' }, ({ path }) => ({ contents: modules.get(path), resolveDir }));
    },
  };
}

function toDiagnostic(dir: string, { text, location }: Message): Diagnostic {
  const isImport = text.startsWith('Could not resolve');
  return {
    severity: 'error',
    message: `${text}.`,
    cure: isImport ? 'Check the path, or install the package.' : 'Correct the code.',
    ...(location && {
      location: {
        file: resolve(dir, location.file),
        line: location.line,
        column: location.column + 1,
        lineText: location.lineText,
      },
    }),
  };
}
