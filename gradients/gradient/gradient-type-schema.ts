import * as z from 'zod/mini';
import type { GradientTypes } from './gradient-type.ts';

const between = (low: number, high: number) => z.number().check(z.gte(low), z.lte(high));

const shade = z.strictObject({
  color: z.enum(['from', 'to']),
  saturation: z.optional(between(0, 10)),
  value: z.optional(between(0, 10)),
  lift: z.optional(between(-1, 1)),
});

/** Checks the user's own types. Not in index.ts, which would then load zod. */
export const gradientTypesSchema: z.ZodMiniType<GradientTypes> = z.record(
  z.string(),
  z.strictObject({ start: shade, end: shade, veil: z.optional(z.tuple([between(0, 1), between(0, 1)])) }),
);
