import * as z from 'zod/mini';

const name = z.string().check(z.minLength(1));

const sourceSettingsSchema = z.strictObject({
  /** By modifier, the contexts to build. A modifier that is left out keeps all of its own. */
  contexts: z.optional(z.record(z.string(), z.array(name).check(z.minLength(1)))),
  /** In place of every permutation: these skins, each with a context for the modifiers that it names. */
  skins: z.optional(z.record(z.string(), z.record(z.string(), name))),
  /** Goes before each variable's name. */
  prefix: z.optional(z.string().check(z.regex(/^[\w-]+$/))),
  /** The unit of a length that is a bare number. */
  unit: z.optional(z.enum(['px', 'rem'])),
  /** Whose variable names to take, where the two tools differ. */
  names: z.optional(z.enum(['style-dictionary', 'terrazzo'])),
});

/** The `tokens` setting of a project, by the name of the token source. docs/tokens.md describes it. */
export const tokenSettingsSchema = z.record(z.string(), sourceSettingsSchema);

export type TokenSettings = z.infer<typeof tokenSettingsSchema>;
export type SourceSettings = z.infer<typeof sourceSettingsSchema>;
