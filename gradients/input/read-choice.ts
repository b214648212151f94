import { didYouMean } from '../../core/index.ts';
import { BadImageInput } from './bad-image-input.ts';
import type { Given } from './given.ts';

/** The choice that a value names, in any case. */
export function readChoice<Choice extends string>(value: Given, choices: readonly Choice[], noun: string): Choice {
  const choice = choices.find((name) => name.toLowerCase() === value.text.toLowerCase());
  if (choice !== undefined) return choice;
  const cure = didYouMean(value.text, choices, `Use one of: ${[...new Set(choices)].join(', ')}.`);
  throw new BadImageInput(value, `not ${noun}`, cure);
}
