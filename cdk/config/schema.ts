import * as z from 'zod/mini';

export const CONFIG_VERSION = 1;
export const TYPE_NAMES = ['string', 'number', 'boolean', 'enum', 'list', 'object', 'function', 'html'] as const;
export type TypeName = (typeof TYPE_NAMES)[number];

/** The type of a property, of an event's detail, or of a part of either. */
export interface ValueType {
  type: TypeName;
  description?: string;
  values?: string[];
  items?: ValueType;
  fields?: Record<string, ValueType>;
  optional?: boolean;
  tsType?: string;
}

const described = <Schema extends z.ZodMiniType>(schema: Schema, description: string) =>
  z.optional(schema).check(z.describe(description));

const description = described(z.string(), 'Shown in editors and on the reference page.');

const typeKeys = {
  type: z.enum(TYPE_NAMES),
  description,
  values: described(z.array(z.string()).check(z.minLength(1)), 'The values of an enum.'),
  tsType: described(z.string(), 'A TypeScript type to use instead, such as the signature of a function.'),
};

const valueType: z.ZodMiniType<ValueType> = z.strictObject({
  ...typeKeys,
  optional: described(z.boolean(), 'Whether this field of an object may be left out.'),
  get items() {
    return items;
  },
  get fields() {
    return fields;
  },
});
const items = described(valueType, 'The type of the items of a list.');
const fields = described(z.record(z.string(), valueType), 'The fields of an object.');

const propertySchema = z.strictObject({
  ...typeKeys,
  items,
  fields,
  default: described(z.unknown(), 'The value while none is set.'),
  required: described(z.boolean(), 'Whether those who use the component must set it.'),
  reflect: described(z.boolean(), 'Whether the attribute follows the property, for CSS to select on.'),
  attribute: described(z.union([z.string(), z.literal(false)]), 'Its attribute. Defaults to the name in kebab case.'),
});

const propertiesSchema = z.record(z.string(), propertySchema);

const eventSchema = z.strictObject({
  description,
  detail: described(valueType, 'The type of event.detail.'),
  bubbles: described(z.boolean(), 'Defaults to true.'),
  cancelable: described(z.boolean(), 'Defaults to false.'),
});

const exampleSchema = z.strictObject({
  title: z.string(),
  description,
  html: z.union([z.string(), z.array(z.string())]).check(z.describe('The markup: one string, or one for each line.')),
});

export const componentSchema = z.strictObject({
  $schema: z.optional(z.string()),
  formatVersion: described(z.literal(CONFIG_VERSION), 'The version of this format.'),
  description,
  formAssociated: described(z.boolean(), 'Whether it takes part in forms. It then needs a "value" property.'),
  attributeGroups: described(z.array(z.string()), 'Shared properties: "style", "input", or a group of the library.'),
  properties: described(propertiesSchema, 'By name, in camel case.'),
  events: described(z.record(z.string(), eventSchema), 'By name, in lower or kebab case.'),
  slots: described(
    z.record(z.string(), z.strictObject({ description })),
    'By name. "default" takes children with no slot attribute; "*" allows names that the template computes.',
  ),
  uses: described(z.array(z.string()), 'Components that load with this one, besides those in its template.'),
  examples: described(z.array(exampleSchema), 'Shown on the reference page and in the gallery.'),
});

export const PREFIX = /^[a-z][a-z\d]*(?:-[a-z\d]+)*$/;
export const PREFIX_RULE = 'Use lower-case letters and digits, starting with a letter, such as "acme".';

/** The `cdk` key of a library's package.json. */
export const librarySchema = z.strictObject({
  formatVersion: z.optional(z.literal(CONFIG_VERSION)),
  prefix: z.string().check(z.regex(PREFIX, PREFIX_RULE)),
  attributeGroups: z.optional(z.record(z.string(), propertiesSchema)),
  exports: z.optional(z.record(z.string(), z.string())),
  fallbackSkin: z.optional(z.string()),
  inlineLimit: z.optional(z.number()),
  templates: z.optional(z.string()),
});

export type PropertyConfig = z.infer<typeof propertySchema>;
export type EventConfig = z.infer<typeof eventSchema>;
export type ComponentConfig = z.infer<typeof componentSchema>;
export type LibraryConfig = z.infer<typeof librarySchema>;

/** The JSON Schema of a `*.component.json`. */
export function componentJsonSchema(): object {
  return { ...z.toJSONSchema(componentSchema, { target: 'draft-7' }), title: 'skinsmith component config' };
}
