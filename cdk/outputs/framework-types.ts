import { docComment } from '../build/type-text.ts';
import type { ComponentModel } from '../config/model.ts';
import { pascalCase } from '../config/names.ts';

/** `./react` and `./vue`: types to import once. Their scripts are empty, so that the import is harmless at run time. */
export function frameworkTypes(components: ComponentModel[]): Map<string, string> {
  return new Map([
    ['react.d.ts', reactTypes(components)],
    ['vue.d.ts', vueTypes(components)],
    ['react.js', 'export {};\n'],
    ['vue.js', 'export {};\n'],
  ]);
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

/** A component's properties and listeners. `style` is left to the framework, which has its own type for it. */
function ownAttributes({ className, events }: ComponentModel, listenerName: (event: string) => string): string {
  const listeners = events.map(
    ({ name, description }) =>
      `${docComment(description)}"${listenerName(name)}"?: (event: CustomEvent<Library.${className}Events["${name}"]>) => void`,
  );
  return `Omit<Library.${className}Props, "style"> & { ${listeners.join('; ')} }`;
}
