import type { ComponentConfig, PropertyConfig } from '../../cdk/index.ts';

export const COMPONENT_KINDS = ['basic', 'container', 'input'] as const;
export type ComponentKind = (typeof COMPONENT_KINDS)[number];

type Properties = Record<string, PropertyConfig>;

const LABEL: Properties = { label: { type: 'string', default: 'Hello', description: 'The text that it shows.' } };

/** The config that goes with each kind's templates, around the properties that were asked for. */
export const STARTING_CONFIGS: Record<ComponentKind, (properties: Properties) => ComponentConfig> = {
  basic: (properties) => ({
    properties: Object.keys(properties).length ? properties : LABEL,
    events: { activate: { description: 'The user pressed it.' } },
  }),
  container: (properties) => ({
    properties,
    slots: { default: { description: 'The body.' }, header: { description: 'Shown above the body.' } },
  }),
  input: (properties) => {
    const value = properties.value ?? { type: 'string', default: '', description: 'What a form submits.' };
    return {
      formAssociated: true,
      properties: { value, ...properties },
      events: { change: { description: 'The user changed the value.' } },
    };
  },
};
