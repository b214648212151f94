import * as z from 'zod/mini';
import { MANIFEST_FILE, MANIFEST_VERSION, TYPE_NAMES, type ValueType } from '../../cdk/index.ts';
import { refuseNewerFormat, validate } from '../../core/index.ts';
import type { PackageContent } from '../package-content.ts';

const name = z.string();

const typeShape = {
  type: z.enum(TYPE_NAMES),
  values: z.optional(z.array(z.string())),
  items: z.optional(z.lazy(() => valueType)),
  fields: z.optional(
    z.record(
      z.string(),
      z.lazy(() => valueType),
    ),
  ),
  optional: z.optional(z.boolean()),
  tsType: z.optional(z.string()),
};
const valueType: z.ZodMiniType<ValueType> = z.object(typeShape);

const propertySchema = z.object({
  ...typeShape,
  name,
  typeText: z.string(),
  attribute: z.optional(z.string()),
  default: z.optional(z.unknown()),
  required: z.boolean(),
  reflect: z.boolean(),
});

const eventSchema = z.object({ name, detail: z.optional(valueType), bubbles: z.boolean(), cancelable: z.boolean() });

const componentSchema = z.object({
  tag: z.string(),
  formAssociated: z.boolean(),
  properties: z.array(propertySchema),
  events: z.array(eventSchema),
  slots: z.array(z.object({ name })),
  methods: z.array(z.object({ name, signature: z.string() })),
});

const interfaceSchema = z.object({
  formatVersion: z.literal(MANIFEST_VERSION),
  components: z.array(componentSchema),
  exports: z.record(z.string(), z.array(z.string())),
});

export type PropertyInterface = z.infer<typeof propertySchema>;
export type EventInterface = z.infer<typeof eventSchema>;
export type ComponentInterface = z.infer<typeof componentSchema>;

/** The part of a built library's manifest that its users depend on. */
export function readInterface(content: PackageContent): z.infer<typeof interfaceSchema> {
  const json = content.json(MANIFEST_FILE);
  refuseNewerFormat(json, [], MANIFEST_VERSION);
  return validate(json, interfaceSchema);
}
