import { typesPath } from '../build/check-types.ts';
import type { Compiled } from '../build/compile-renderers.ts';
import { docComment, key } from '../build/type-text.ts';
import { classFile, relativePath, WORK_FOLDER } from '../build/work-folder.ts';
import type { ComponentModel, Library } from '../config/model.ts';
import { hasEntry } from '../config/yielding-entries.ts';

const module = (source: string): string => JSON.stringify(`./${typesPath(source)}.js`);
const generated = (name: string): string => module(`${WORK_FOLDER}/${name}.ts`);
const HTML = `export { type Html, unsafeHtml } from ${generated('runtime/html')};`;

/** The declaration file of each JavaScript entry. */
export function entryTypes(library: Library, compiled: Compiled[]): Map<string, string> {
  const { dir, components, indexFile, extraEntries, config } = library;
  const everything = (file: string): string => `export * from ${module(relativePath(dir, file))};`;
  const files: [string, string[]][] = [
    [
      'index',
      [
        ...components.map(({ name }) => `export * from "./${name}.js";`),
        HTML,
        ...(indexFile ? [everything(indexFile)] : []),
      ],
    ],
    [
      'define',
      [
        ...components.map(
          (component) => `export { default as ${component.className} } from ${module(classFile(library, component))};`,
        ),
        `/** Defines every element of the library, as \`PREFIX-name\`. The prefix defaults to "${config.prefix}". */`,
        'export function define(prefix?: string): void;',
      ],
    ],
    ...(hasEntry(library, 'shadow')
      ? [['shadow', ['export * from "./index.js";', 'export { define } from "./define.js";']] as [string, string[]]]
      : []),
    ['server', serverTypes(components)],
    ...compiled.map((one): [string, string[]] => [one.component.name, componentTypes(library, one)]),
    ...[...extraEntries].map(([name, file]): [string, string[]] => [name, [everything(file)]]),
  ];
  return new Map(files.map(([name, lines]) => [`${name}.d.ts`, `${lines.join('\n')}\n`]));
}

function componentTypes(library: Library, { component, closure }: Compiled): string[] {
  const { name, tag, className } = component;
  return [
    ...closure.slice(1).map((used) => `import "./${used.name}.js";`),
    `import ${className} from ${module(classFile(library, component))};`,
    `export type { ${className}Events, ${className}Props } from ${generated(name)};`,
    `export { ${className} };`,
    `declare global {\n  interface HTMLElementTagNameMap {\n    "${tag}": ${className};\n  }\n}`,
  ];
}

function serverTypes(components: ComponentModel[]): string[] {
  const shared = `Child, ChildOptions, PageOptions, RenderOptions, SlotContent`;
  return [
    `import type { ${shared} } from ${generated('runtime/server/public')};`,
    `export type { ${shared} };`,
    HTML,
    `${docComment('Markup for a slot or for `toHtml`. Strings in it are escaped, as text or for a quoted attribute.')}export function html(strings: TemplateStringsArray, ...values: SlotContent[]): SlotContent;`,
    `${docComment('The HTML of whatever can fill a slot, such as a page written with `html`.')}export function toHtml(content: SlotContent, options?: PageOptions): string;`,
    ...components.flatMap(({ name, tag, className, description, properties, slots }) => {
      const props = `props${properties.some(({ required }) => required) ? '' : '?'}: ${className}Props`;
      const members = slots.map(
        (slot) =>
          `${docComment(slot.description)}${slot.name === '*' ? '[name: string]' : `${key(slot.name)}?`}: SlotContent`,
      );
      const parameters = `${props}, slots?: ${slots.length ? `{ ${members.join('; ')} }` : 'Record<string, never>'}`;
      return [
        `import type { ${className}Props } from ${generated(name)};`,
        `${docComment(`The HTML of a \`<${tag}>\`. ${description ?? ''}`)}export function render${className}(${parameters}, options?: RenderOptions): string;`,
        `${docComment(`A \`<${tag}>\` for a slot of another component.`)}export function create${className}(${parameters}, options?: ChildOptions): Child;`,
      ];
    }),
  ];
}
