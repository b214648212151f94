import { docComment } from '../build/type-text.ts';
import type { ComponentModel, Library } from '../config/model.ts';
import { pascalCase } from '../config/names.ts';
import { hasEntry } from '../config/yielding-entries.ts';

/** Types to import once, for each framework. Their scripts are empty, so that the import is harmless at run time. */
export function frameworkTypes(library: Library): Map<string, string> {
  const writers = {
    react: reactTypes,
    vue: vueTypes,
    ...(hasEntry(library, 'svelte') && { svelte: svelteTypes }),
    ...(hasEntry(library, 'solid') && { solid: solidTypes }),
  };
  return new Map(
    Object.entries(writers).flatMap(([name, write]) => [
      [`${name}.d.ts`, write(library.components)],
      [`${name}.js`, 'export {};\n'],
    ]),
  );
}

/** React 19 listens for the event that follows `on`, exactly as it is written. */
function reactTypes(components: ComponentModel[]): string {
  const elements = components.map((component) => {
    const own = ownAttributes(component, (event) => `on${event}`);
    return `      ${docComment(component.description)}"${component.tag}": Tag<Library.${component.className}, ${own}>;`;
  });
  return `import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type * as Library from "./index.js";
type Tag<Element, Own> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Own> & Own;
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
${elements.join('\n')}
    }
  }
}
`;
}

function vueTypes(components: ComponentModel[]): string {
  const elements = components.map((component) => {
    const own = ownAttributes(component, (event) => `on${pascalCase(event)}`);
    return `    ${docComment(component.description)}"${component.tag}": Tag<Library.${component.className}, ${own}>;`;
  });
  return `import type { HTMLAttributes, PublicProps } from "vue";
import type * as Library from "./index.js";
type Tag<Element, Own> = new () => Element & { $props: Omit<HTMLAttributes, keyof Own> & Own & PublicProps };
declare module "vue" {
  interface GlobalComponents {
${elements.join('\n')}
  }
}
`;
}

/** Svelte 5 sets a property where the element has one, and listens for the event that follows `on`. */
function svelteTypes(components: ComponentModel[]): string {
  const elements = components.map((component) => {
    const own = ownAttributes(component, (event) => `on${event}`);
    return `    ${docComment(component.description)}"${component.tag}": Tag<Library.${component.className}, ${own}>;`;
  });
  return `import type { HTMLAttributes } from "svelte/elements";
import type * as Library from "./index.js";
type Tag<Element extends EventTarget, Own> = Omit<HTMLAttributes<Element>, keyof Own> & Own;
declare module "svelte/elements" {
  interface SvelteHTMLElements {
${elements.join('\n')}
  }
}
`;
}

/** Solid writes a literal as an attribute, whatever its case; `prop:` and `attr:` say which is meant. */
function solidTypes(components: ComponentModel[]): string {
  const elements = components.map((component) => {
    const { className, tag, description, properties } = component;
    const type = (name: string): string => `Library.${className}Props["${name}"]`;
    const attributes = properties.flatMap(({ name, attribute, type: kind, isNative }) =>
      attribute && !isNative && /string|number|boolean|enum/.test(kind)
        ? [`"${attribute}"?: ${type(name)}`, `"attr:${attribute}"?: ${type(name)}`]
        : [],
    );
    const listeners = listenersOf(component, (event) => `on:${event}`);
    const own = `AsProps<Library.${className}Props> & { ${[...attributes, ...listeners].join('; ')} }`;
    return `      ${docComment(description)}"${tag}": Tag<Library.${className}, ${own}>;`;
  });
  return `import type { JSX as Solid } from "solid-js";
import type * as Library from "./index.js";
type AsProps<Props> = { [Name in Exclude<keyof Props & string, "style"> as \`prop:\${Name}\`]?: Props[Name] };
type Tag<Element, Own> = Omit<Solid.HTMLAttributes<Element>, keyof Own> & Own;
declare module "solid-js" {
  namespace JSX {
    interface IntrinsicElements {
${elements.join('\n')}
    }
  }
}
`;
}

/** A component's properties and listeners. `style` is left to the framework, which has its own type for it. */
function ownAttributes(component: ComponentModel, listenerName: (event: string) => string): string {
  return `Omit<Library.${component.className}Props, "style"> & { ${listenersOf(component, listenerName).join('; ')} }`;
}

function listenersOf({ className, events }: ComponentModel, listenerName: (event: string) => string): string[] {
  return events.map(
    ({ name, description }) =>
      `${docComment(description)}"${listenerName(name)}"?: (event: CustomEvent<Library.${className}Events["${name}"]>) => void`,
  );
}
