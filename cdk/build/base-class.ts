import { posix } from 'node:path';
import type { JsonPath } from '../../core/index.ts';
import type { ComponentModel, Property } from '../config/model.ts';
import type { ComponentSpec, PropertySpec } from '../runtime/properties.ts';
import { docComment, heldTypeText, key, typeText } from './type-text.ts';

/** A line of generated code, with the part of the config that a fault in it comes from. */
export type Line = [text: string, origin?: JsonPath];

const RUNTIME_TYPES: Partial<Record<Property['type'], PropertySpec['type']>> = {
  enum: 'string',
  list: 'json',
  object: 'json',
};

const DEFAULT_VALUE = "What the form's reset restores. Until it is set, the `value` attribute or the first value.";

/** The module `#cdk/NAME`: a component's config as types and as a class. `home` leads from it to the component. */
export function baseClass(component: ComponentModel, prefix: string, home: string): Line[] {
  const { className, description, formAssociated, events, properties } = component;
  const parent = formAssociated ? 'InputComponent' : 'Component';
  const rehomed = (type: string): string =>
    type
      .replace(/\s+/g, ' ')
      .replace(/(import\(\s*["'])(\.[^"']*)/g, (_, start, path) => start + posix.join(home, path));
  const member = (property: Property, text: string): Line => [
    `  ${docComment(property.description)}${rehomed(text)};`,
    ['properties', properties.includes(property) ? property.name : 'value', 'tsType'],
  ];
  const value =
    formAssociated &&
    !properties.some(({ name }) => name === 'defaultValue') &&
    properties.find(({ name }) => name === 'value');
  const resets = value ? [{ ...value, name: 'defaultValue', required: false, description: DEFAULT_VALUE }] : [];
  const listener = `(event: CustomEvent<${className}Events[Name]>) => void`;
  return [
    [`// Generated from ${component.name}.component.json.`],
    ["import { Component } from './runtime/component.ts';"],
    ["import type { Html } from './runtime/html.ts';"],
    [formAssociated ? "import { InputComponent } from './runtime/input-component.ts';" : ''],
    [`export interface ${className}Props {`],
    ...[...properties, ...resets].map((one) => member(one, `${one.name}${one.required ? '' : '?'}: ${typeText(one)}`)),
    ['}'],
    ["/** The type of each event's detail. */"],
    [`export interface ${className}Events {`],
    ...events.map(
      ({ name, description, detail }): Line => [
        `  ${docComment(description)}${key(name)}: ${detail ? rehomed(typeText(detail)) : 'undefined'};`,
        ['events', name, 'detail'],
      ],
    ),
    ['}'],
    [`${docComment(description)}export class ${className}Base extends ${parent}<${className}Events> {`, ['properties']],
    ...[...properties, ...resets]
      .filter(({ isNative }) => !isNative)
      .map((one) => member(one, `declare ${one.name}: ${heldTypeText(one)}`)),
    ...['addEventListener', 'removeEventListener'].map(
      (method): Line => [
        `  declare ${method}: (<Name extends keyof ${className}Events>(type: Name, listener: ${listener}, options?: boolean | AddEventListenerOptions) => void) & HTMLElement['${method}'];`,
      ],
    ),
    ['}'],
    [`Component.describe(${className}Base, ${JSON.stringify(specOf(component, prefix))});`],
  ];
}

function specOf({ name, properties, events }: ComponentModel, prefix: string): ComponentSpec {
  const entries = properties
    .filter(({ isNative }) => !isNative)
    .map(({ name, type, attribute, default: initial, values, reflect, required }) => [
      name,
      { type: RUNTIME_TYPES[type] ?? type, attribute, initial, values, reflect, required },
    ]);
  return {
    name,
    prefix,
    properties: Object.fromEntries(entries),
    events: Object.fromEntries(events.map(({ name, bubbles, cancelable }) => [name, { bubbles, cancelable }])),
  };
}
