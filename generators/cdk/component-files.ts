import {
  CONFIG_ENDING,
  CONFIG_VERSION,
  type ComponentConfig,
  componentNameProblem,
  type PropertyConfig,
  pascalCase,
} from '../../cdk/index.ts';
import { fault, formatJson, kebabCase, type Location } from '../../core/index.ts';
import { renderTemplates } from '../render-templates.ts';
import type { ComponentKind } from './kinds.ts';
import type { TargetLibrary } from './target-library.ts';

const SCHEMA = '../../node_modules/skinsmith/cdk/component.schema.json';
const SAMPLES: Partial<Record<PropertyConfig['type'], unknown>> = {
  string: 'text',
  number: 1,
  boolean: true,
  list: [],
  object: {},
};
/** The `<input>` for a type of value: the property that shows the value, and the one that reads it. */
export const CONTROLS: Partial<Record<PropertyConfig['type'], Record<'type' | 'property' | 'reader', string>>> = {
  string: { type: 'text', property: 'value', reader: 'value' },
  number: { type: 'number', property: 'value', reader: 'valueAsNumber' },
  boolean: { type: 'checkbox', property: 'checked', reader: 'checked' },
};

/** A new component's name in kebab case, from `starRating`, `StarRating` or `star-rating`. */
export function newComponentName(given: string, location?: Location): string {
  const name = /^[a-z][a-z\d-]*$/i.test(given) ? kebabCase(given) : given;
  const problem = componentNameProblem(name);
  if (problem) throw fault(`"${given}" cannot name a component.`, problem, location);
  return name;
}

export function refuseTakenName({ existing }: TargetLibrary, name: string, location?: Location): void {
  const twin = existing.get(name);
  if (twin) throw fault(`${twin} already exists.`, 'Choose another name; nothing was written.', location);
}

/** Adds a component to the plan: the templates that all have, then those of its set. */
export function planComponent(
  library: TargetLibrary,
  name: string,
  set: ComponentKind | 'imported',
  config: ComponentConfig,
  more: object = {},
): void {
  const tag = `${library.prefix}-${name}`;
  const properties = Object.entries(config.properties ?? {});
  const required = properties.filter(([, property]) => property.required);
  const context = {
    name,
    tag,
    className: pascalCase(name),
    kind: set,
    config: formatJson({ $schema: SCHEMA, formatVersion: CONFIG_VERSION, ...config }).trimEnd(),
    properties: properties
      .filter(([key]) => set !== 'input' || key !== 'value')
      .map(([key, { type }]) => ({
        name: key,
        className: `${tag}-${kebabCase(key)}`,
        type,
        markup: markupFor(key, type),
      })),
    control: CONTROLS[config.properties?.value?.type ?? 'string'] ?? CONTROLS.string,
    sampleProps: required
      .map(([key, { type, values }]) => `${key}: ${JSON.stringify(values?.[0] ?? SAMPLES[type])}, `)
      .join(''),
    ...more,
  };
  const sets = [
    'component',
    ...(set === 'imported' && config.formAssociated ? ['component-input'] : []),
    `component-${set}`,
  ];
  for (const templates of sets) {
    for (const [path, content] of renderTemplates(templates, context, library.templates))
      library.files.set(`src/${name}/${path}`, content);
  }
  library.existing.set(name, `src/${name}/${name}${CONFIG_ENDING}`);
}

/** Handlebars that shows a property. */
function markupFor(name: string, type: PropertyConfig['type']): string {
  const special: Partial<Record<typeof type, string>> = {
    boolean: `{{#if ${name}}}${name}{{/if}}`,
    list: `{{#each ${name}}}{{this}}{{#unless @last}}, {{/unless}}{{/each}}`,
    object: `{{#each ${name}}}{{@key}}: {{this}} {{/each}}`,
    html: `{{{${name}}}}`,
    function: '',
  };
  return special[type] ?? `{{${name}}}`;
}
