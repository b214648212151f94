import * as z from 'zod/mini';

const name = z.string().check(z.minLength(1));

/** The `contrastPairs` setting: colours that a team's own sheets put together. docs/colours.md describes it. */
export const contrastPairsSchema = z.array(
  z.strictObject({
    foreground: name,
    background: z.union([name, z.array(name).check(z.minLength(1))]),
    minimum: z.optional(z.number().check(z.gte(1), z.lte(21))),
  }),
);

export type ContrastPairSetting = z.infer<typeof contrastPairsSchema>[number];
