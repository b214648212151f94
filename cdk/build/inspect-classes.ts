import { resolve } from 'node:path';
import { types } from 'node:util';
import { compileFunction } from 'node:vm';
import { SourceMapConsumer } from 'source-map-js';
import { isFile, type Location, messageOf, type Report, Source } from '../../core/index.ts';
import type { ComponentModel, Library } from '../config/model.ts';
import type { ValueType } from '../config/schema.ts';
import type { Members } from '../renderer/scope.ts';
import { bundle } from './bundle.ts';
import { SERVER_FLAGS } from './runtime-flags.ts';
import { classFile, WORK_FOLDER } from './work-folder.ts';

type Class = new () => object;
type Loader = () => { Own: Class | undefined; Base: Class };

const FILE_NAME = 'library-classes.js';
const INPUT_VALUES = ['isDisabled', 'nativeName'];

/**
 * What each component's class offers to its template. The classes are loaded as a server loads them, which finds
 * inherited and mixed-in members too, and code that cannot run without a DOM.
 */
export async function inspectClasses(library: Library, report: Report): Promise<Map<ComponentModel, Members>> {
  const loaders = library.components.map((component) => {
    const [own, base] = [classFile(library, component), `${WORK_FOLDER}/${component.name}.ts`].map((path) =>
      JSON.stringify(`./${path}`),
    );
    return `() => ({ Own: require(${own}).default, Base: require(${base}).${component.className}Base })`;
  });
  const { outputFiles } = await bundle(
    library.dir,
    new Map([['classes', `module.exports = [${loaders.join(', ')}];`]]),
    {
      entryPoints: { classes: 'cdk:classes' },
      format: 'cjs',
      sourcemap: 'external',
      define: { ...SERVER_FLAGS, 'import.meta.url': '"file:///"' },
    },
  );
  const [map = '', code = ''] = ['.map', '.js'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text,
  );
  const module = { exports: [] as Loader[] };
  compileFunction(code, ['module'], { filename: FILE_NAME })(module);

  const found = new Map<ComponentModel, Members>();
  for (const [index, component] of library.components.entries()) {
    const start = (): Location => Source.read(component.scriptFile ?? component.configFile).locate(0);
    try {
      const { Own, Base } = (module.exports[index] as Loader)();
      const { className, name } = component;
      const cure = `Write "export default class ${className} extends ${className}Base", with the base from '#cdk/${name}'.`;
      if (Own?.prototype instanceof Base) found.set(component, membersOf(Own, Base, component, report, start));
      else report.error("This file's default export is not the component's class.", cure, start());
    } catch (error) {
      const cure = 'The server runs this code too. Use the DOM only in connected(), rendered() and handlers.';
      report.error(
        `This fails outside a browser: ${messageOf(error)}.`,
        cure,
        thrownAt(error, map, library.dir) ?? start(),
      );
    }
  }
  return found;
}

function membersOf(Own: Class, Base: Class, component: ComponentModel, report: Report, start: () => Location): Members {
  const members: Members = { values: new Map(), methods: new Set() };
  for (const name of component.formAssociated ? INPUT_VALUES : []) members.values.set(name, undefined);
  for (let owner = Own.prototype; owner !== Base.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value !== 'function') members.values.set(name, undefined);
      else if (name !== 'constructor') members.methods.add(name);
    }
  }
  const inherited = new Set(Object.keys(new Base()));
  for (const [name, value] of Object.entries(new Own())) {
    if (typeof value === 'function') members.methods.add(name);
    else if (!inherited.has(name)) members.values.set(name, stateType(value));
  }
  for (const { name } of component.properties.filter(
    ({ name }) => members.values.has(name) || members.methods.has(name),
  )) {
    report.error(
      `The class has a member "${name}", which hides the config's property.`,
      'Rename or remove it.',
      start(),
    );
  }
  return members;
}

/** The keys of `reactive` state are known from its first value. */
function stateType(value: unknown): ValueType | undefined {
  if (!types.isProxy(value) || Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  return {
    type: 'object',
    fields: Object.fromEntries(Object.keys(value as object).map((key) => [key, { type: 'object' }])),
  };
}

function thrownAt(error: unknown, map: string, dir: string): Location | undefined {
  const consumer = new SourceMapConsumer(JSON.parse(map));
  for (const [, line, column] of String((error as Error).stack).matchAll(
    new RegExp(`${FILE_NAME}:(\\d+):(\\d+)`, 'g'),
  )) {
    const original = consumer.originalPositionFor({ line: Number(line), column: Number(column) - 1 });
    if (!original.source?.startsWith('src/') || !isFile(resolve(dir, original.source))) continue;
    const source = Source.read(resolve(dir, original.source));
    return source.locate(source.offsetOf(original.line, original.column + 1));
  }
  return undefined;
}
