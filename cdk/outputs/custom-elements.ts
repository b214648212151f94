import { variableName } from '../../skins/index.ts';
import { DEFAULT_SLOT } from '../runtime/protocol.ts';
import type { LibraryManifest, ManifestComponent } from './manifest.ts';
import { methodShape } from './method-shape.ts';

export const CUSTOM_ELEMENTS_FILE = 'custom-elements.json';

/** The library in the Custom Elements Manifest format, which editors and documentation tools read. */
export function customElementsManifest({ components }: LibraryManifest): object {
  return {
    schemaVersion: '2.1.0',
    modules: components.map((component) => {
      const { module, className, tag } = component;
      const declaration = { name: className, module };
      return {
        kind: 'javascript-module',
        path: module,
        declarations: [declarationOf(component)],
        exports: [
          { kind: 'js', name: className, declaration },
          { kind: 'custom-element-definition', name: tag, declaration },
        ],
      };
    }),
  };
}

function declarationOf(component: ManifestComponent): object {
  const { className, tag, description, properties, methods, events, slots, skinParameters } = component;
  const typed = (property: ManifestComponent['properties'][number]): object => ({
    description: property.description,
    type: { text: property.typeText },
    default: JSON.stringify(property.default),
  });
  const own = properties.filter(({ name }) => name !== 'style');
  return {
    kind: 'class',
    customElement: true,
    name: className,
    tagName: tag,
    description,
    superclass: { name: 'HTMLElement', package: 'global:' },
    attributes: own
      .filter((one) => one.attribute)
      .map((one) => ({ name: one.attribute, fieldName: one.name, ...typed(one) })),
    members: [
      ...own.map((one) => ({
        kind: 'field',
        name: one.name,
        ...typed(one),
        attribute: one.attribute,
        reflects: one.reflect || undefined,
      })),
      ...methods.map(({ name, signature, description }) => ({
        kind: 'method',
        name,
        ...methodShape(signature),
        description,
      })),
    ],
    events: events.map(({ name, description, typeText }) => ({
      name,
      description,
      type: { text: `CustomEvent<${typeText ?? 'undefined'}>` },
    })),
    slots: slots.map(({ name, description }) => ({ name: name === DEFAULT_SLOT ? '' : name, description })),
    cssProperties: [...new Set(skinParameters.map(({ parameter }) => variableName(parameter)))].map((name) => ({
      name,
    })),
  };
}
