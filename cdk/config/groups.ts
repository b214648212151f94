import type { PropertyConfig } from './schema.ts';

/** The attribute groups that every library has. */
export const BUILT_IN_GROUPS: Record<string, Record<string, PropertyConfig>> = {
  style: {
    styleClass: { type: 'string', description: 'More classes for the outermost rendered element.' },
    style: { type: 'string', description: 'The inline style of the element itself.' },
  },
  input: {
    name: { type: 'string', reflect: true, description: 'The name under which a form submits the value.' },
    disabled: { type: 'boolean', reflect: true, description: 'Takes no input, and is not submitted.' },
    readonly: { type: 'boolean', reflect: true, description: 'Takes no input, but is submitted.' },
    required: { type: 'boolean', reflect: true, description: 'A form is not valid while the value is empty.' },
  },
};
