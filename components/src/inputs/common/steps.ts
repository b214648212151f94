export interface Steps {
  min?: number;
  max?: number;
  /** 0 allows any number. */
  step: number;
}

/** Drops the noise of binary fractions, so that 0.1 + 0.2 is 0.3. */
const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toFixed(10)));

/** The allowed value that is nearest to a number. */
export function snap(value: number, { min, max = Infinity, step }: Steps): number {
  const bounded = Math.max(min ?? -Infinity, Math.min(max, value));
  if (step <= 0) return bounded;
  const base = min ?? 0;
  const index = Math.min(Math.round(tidy((bounded - base) / step)), Math.floor(tidy((max - base) / step)));
  return Math.max(min ?? -Infinity, tidy(base + index * step));
}

/** The value `count` steps away. From between two steps, the first step only reaches the next one. */
export function stepFrom(value: number, count: number, steps: Steps): number {
  const { min: base = 0, step } = steps;
  if (step <= 0) return snap(tidy(value + count), steps);
  const index = (count > 0 ? Math.floor : Math.ceil)(tidy((value - base) / step));
  return snap(base + (index + count) * step, steps);
}
