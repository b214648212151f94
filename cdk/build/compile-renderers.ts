import { type Report, Source } from '../../core/index.ts';
import type { ComponentModel, Library } from '../config/model.ts';
import { compileTemplate } from '../renderer/compile-template.ts';
import type { Finder, Members, Unit } from '../renderer/scope.ts';
import { filesFor, resourceFinder } from './resources.ts';

/** A component with its template as code for each target. */
export interface Compiled extends Record<Unit['target'], string> {
  component: ComponentModel;
  /** The components in its template. */
  nested: ComponentModel[];
  /** Itself first, then all that must load with it. */
  closure: ComponentModel[];
}

interface Renderers {
  compiled: Compiled[];
  /** The files that templates link to, by their path in the package. */
  resources: Map<string, Uint8Array>;
}

export function compileRenderers(library: Library, classes: Map<ComponentModel, Members>, report: Report): Renderers {
  const components = new Map(library.components.map((component) => [component.tag, component]));
  const resources = new Map<string, Uint8Array>();
  const compiled = [...classes].flatMap(([component, members]) => {
    const source = report.attempt(() => Source.read(component.templateFile));
    if (!source) return [];
    const shared = { component, members, components, partials: partialFinder(library, component), report };
    const compile = (target: Unit['target']): ReturnType<typeof compileTemplate> =>
      compileTemplate(source, { ...shared, target, resources: resourceFinder(library, component, target, resources) });
    const server = compile('server');
    // With a fault there is no build, and the browser's back end counts on a sound template.
    return {
      component,
      browser: report.failed ? '' : compile('browser').code,
      server: server.code,
      nested: server.uses,
    };
  });

  const closureOf = (start: ComponentModel): ComponentModel[] => {
    const found = new Set([start]);
    for (const one of found) {
      const declared = library.components.filter(({ name }) => one.uses.includes(name));
      for (const next of [...(compiled.find(({ component }) => component === one)?.nested ?? []), ...declared])
        found.add(next);
    }
    return [...found];
  };
  return { compiled: compiled.map((one) => ({ ...one, closure: closureOf(one.component) })), resources };
}

function partialFinder(library: Library, component: ComponentModel): Finder<Source> {
  const files = filesFor(library, component, 'partials');
  return {
    names: () => [...files.keys()].map((name) => name.replace(/\.hbs$/, '')),
    find(name) {
      const file = files.get(`${name}.hbs`);
      return file ? Source.read(file) : undefined;
    },
  };
}
