import { join, relative } from 'node:path';
import { formatJson, listFiles, ownRoot, readBytes, replaceOutput } from '../../core/index.ts';
import type { ComponentModel, Library } from '../config/model.ts';
import { baseClass, type Line } from './base-class.ts';

/** Beside a library's `src`: what its code imports as `#cdk`, on disk so that editors see it too. */
export const WORK_FOLDER = '.cdk';

const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    lib: ['es2023', 'dom', 'dom.iterable'],
    module: 'preserve',
    moduleResolution: 'bundler',
    types: [],
    strict: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    verbatimModuleSyntax: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: '..',
    outDir: './types',
    paths: { '#cdk': ['./runtime/index.ts'], '#cdk/*': ['./*.ts'] },
  },
  include: ['../src/**/*.ts', './*.ts', './runtime/index.ts', './runtime/server/public.ts'],
  exclude: ['../src/**/*.test.ts', '../src/**/*.spec.ts'],
};

export const relativePath = (from: string, to: string): string => relative(from, to).replaceAll('\\', '/');

export function baseClassOf({ dir, config }: Library, component: ComponentModel): Line[] {
  return baseClass(component, config.prefix, relativePath(join(dir, WORK_FOLDER), component.dir));
}

/** The module whose default export is a component's class, relative to the library. */
export function classFile({ dir }: Library, { name, scriptFile }: ComponentModel): string {
  return scriptFile ? relativePath(dir, scriptFile) : `${WORK_FOLDER}/${name}.element.ts`;
}

export async function writeWorkFolder(library: Library): Promise<void> {
  const runtime = join(ownRoot, 'cdk/runtime');
  await replaceOutput(join(library.dir, WORK_FOLDER), (write) => {
    for (const path of listFiles(runtime)) write(`runtime/${path}`, readBytes(join(runtime, path)));
    // So that a component gets only the parts that it uses.
    write('runtime/package.json', formatJson({ type: 'module', sideEffects: false }));
    write('tsconfig.json', formatJson(TSCONFIG));
    write('.gitignore', '*\n');
    for (const component of library.components) {
      const { name, className, scriptFile } = component;
      write(
        `${name}.ts`,
        baseClassOf(library, component)
          .map(([text]) => `${text}\n`)
          .join(''),
      );
      if (scriptFile) continue;
      write(
        `${name}.element.ts`,
        `import { ${className}Base } from './${name}.ts';\nexport default class ${className} extends ${className}Base {}\n`,
      );
    }
  });
}
