import type { ComponentModel, Library } from '../config/model.ts';
import { hasEntry } from '../config/yielding-entries.ts';
import { serverVariable } from '../renderer/nested.ts';
import type { Unit } from '../renderer/scope.ts';
import { type Bundle, bundle, type Modules } from './bundle.ts';
import type { Compiled } from './compile-renderers.ts';
import { PACKAGE_ROOT } from './resources.ts';
import { browserFlags, SERVER_FLAGS } from './runtime-flags.ts';
import { classFile, relativePath, WORK_FOLDER } from './work-folder.ts';

interface Scripts {
  files: Map<string, string>;
  /** The names that each entry exports, by the entry's name. */
  entries: Map<string, string[]>;
}

const RUNTIME = `./${WORK_FOLDER}/runtime`;

/** The package's JavaScript. In the browser's, whatever two entries share is a chunk of its own, and loads once. */
export async function bundleScripts(library: Library, compiled: Compiled[]): Promise<Scripts> {
  const results = await Promise.all([bundleBrowser(library, compiled), bundleServer(library, compiled)]);
  const files = results
    .flatMap(({ outputFiles }) => outputFiles)
    .map(({ path, text }): [string, string] => {
      const name = relativePath(library.dir, path);
      return [name, text.replaceAll(PACKAGE_ROOT, name.includes('/') ? '../' : './')];
    });
  const entries = results
    .flatMap(({ metafile }) => Object.entries(metafile.outputs))
    .filter(([path]) => !path.includes('/'))
    .map(([path, { exports }]): [string, string[]] => [path.replace(/\.js$/, ''), exports]);
  return { files: new Map(files), entries: new Map(entries) };
}

function preamble(library: Library, component: ComponentModel, target: Unit['target']): string {
  return `
    import element from ${JSON.stringify(`./${classFile(library, component)}`)};
    import * as $ from '${RUNTIME}/helpers.ts';
    import * as escape from '${RUNTIME}/${target === 'server' ? 'escape' : 'filters'}.ts';
    import * as target from '${RUNTIME}/${target}/target.ts';`;
}

function bundleBrowser(library: Library, compiled: Compiled[]): Promise<Bundle> {
  const { dir, components, indexFile, extraEntries } = library;
  const from = (file: string): string => `export * from ${JSON.stringify(`./${relativePath(dir, file)}`)};`;
  const entry = (
    loaded: ComponentModel[],
    exported: ComponentModel[],
    body: (registration: string) => string,
  ): string => `
    import { register } from '${RUNTIME}/browser/register.ts';
    ${loaded.map(({ name, className }) => `import ${className} from 'cdk:element/${name}';`).join('\n')}
    export { ${exported.map(({ className }) => className).join(', ')} };
    ${body(`for (const element of [${loaded.map(({ className }) => className).join(', ')}])`)}`;
  const defineNow = (each: string): string => `${each} register(element);`;

  const others = `export { unsafeHtml } from '${RUNTIME}/html.ts'; ${indexFile ? from(indexFile) : ''}`;
  const defineLater = (each: string): string => `export function define(prefix) { ${each} register(element, prefix); }`;
  const defineInShadow = (each: string): string => `
    import { useShadow } from '${RUNTIME}/browser/shadow/use-shadow.ts';
    ${each} useShadow(element);
    ${defineNow(each)} ${defineLater(each)} ${others}`;

  const entries: Modules = new Map([
    ['index', `${entry(components, components, defineNow)} ${others}`],
    ['define', entry(components, components, defineLater)],
    ...(hasEntry(library, 'shadow') ? [['shadow', entry(components, components, defineInShadow)] as const] : []),
    ...compiled.map(({ component, closure }) => [component.name, entry(closure, [component], defineNow)] as const),
    ...[...extraEntries].map(([name, file]) => [name, from(file)] as const),
  ]);
  const elements = compiled.map(({ component, browser }): [string, string] => [
    `element/${component.name}`,
    `${preamble(library, component, 'browser')}
    ${component.slots.length ? `import { installSlots } from '${RUNTIME}/browser/light/install-slots.ts'; installSlots(element);` : `import { watchMorphs } from '${RUNTIME}/browser/watch-morphs.ts'; watchMorphs(element);`}
    element.template = ${browser};
    export default element;`,
  ]);
  return bundle(dir, new Map([...entries, ...elements]), {
    entryPoints: [...entries.keys()].map((name) => ({ in: `cdk:${name}`, out: name })),
    chunkNames: 'chunks/[hash]',
    splitting: true,
    minify: true,
    define: browserFlags(compiled),
  });
}

function bundleServer(library: Library, compiled: Compiled[]): Promise<Bundle> {
  const imports = (components: ComponentModel[]): string =>
    components.map((one) => `import ${serverVariable(one)} from 'cdk:element/${one.name}';`).join('\n');
  const elements = compiled.map(({ component, server, nested }): [string, string] => [
    `element/${component.name}`,
    `${preamble(library, component, 'server')} ${imports(nested)} export default { element, template: ${server} };`,
  ]);
  const functions = library.components.flatMap((one) =>
    ['render', 'create'].map(
      (verb) => `export const ${verb}${one.className} = (...args) => ${verb}(${serverVariable(one)}, ...args);`,
    ),
  );
  const entry = `
    import { create, render } from '${RUNTIME}/server/api.ts';
    export { toHtml } from '${RUNTIME}/server/api.ts';
    export { html } from '${RUNTIME}/server/html-tag.ts';
    export { unsafeHtml } from '${RUNTIME}/html.ts';
    ${imports(library.components)}
    ${functions.join('\n')}`;
  return bundle(library.dir, new Map([['server', entry], ...elements]), {
    entryPoints: { server: 'cdk:server' },
    // Names stay, for stack traces. The comments that esbuild would add hold paths of this machine.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    define: SERVER_FLAGS,
  });
}
