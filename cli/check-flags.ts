import type { Argv } from 'yargs';
import { didYouMean, kebabCase, nearest, UsageError } from '../core/index.ts';

/** What yargs' `getOptions()` gives, which its types leave out. */
interface Declared {
  key: Record<string, unknown>;
  boolean: string[];
  number: string[];
  choices: Record<string, string[] | undefined>;
}

const FLAG = /^(--?([a-z][^=]*))(?:=(.*))?$/is;

/**
 * Refuses what yargs would misread in silence (`--minify=yes`, `--no-out`, an empty value, words after `--`),
 * and names the cure where yargs gives none.
 */
export function checkFlags(args: readonly string[], parser: Argv<unknown>): void {
  const declared = (parser as unknown as { getOptions(): Declared }).getOptions();
  for (const [index, word] of args.entries()) {
    if (word === '') throw new UsageError('An argument is empty. If it comes from a variable, is that set?');
    if (word === '--' && index < args.length - 1) {
      throw new UsageError('Leave out "--". Put the arguments before the flags, and write a file "-a" as "./-a".');
    }
    const [, flag, name, attached] = FLAG.exec(word) ?? [];
    if (!flag || !name) continue;
    const key = kebabCase(name);
    if (flag.startsWith('--') && declared.boolean.includes(key.replace(/^no-/, ''))) checkSwitch(flag, attached);
    else if (flag.startsWith('--') && Object.hasOwn(declared.key, key)) {
      const next = args[index + 1];
      const value = attached ?? (FLAG.test(next ?? '') ? undefined : next);
      if (declared.number.includes(key)) checkNumber(flag, value);
      else checkValue(flag, value, declared.choices[key]);
    } else {
      const known = Object.keys(declared.key).filter(({ length }) => length > 1);
      const meant = known.find((one) => one.startsWith(key)) ?? nearest(key, known);
      throw new UsageError(`There is no flag ${flag}.${meant ? ` Did you mean --${meant}?` : ''}`);
    }
  }
}

function checkSwitch(flag: string, value: string | undefined): void {
  if (value !== undefined && value !== 'true' && value !== 'false') throw new UsageError(`${flag} takes no value.`);
}

function checkNumber(flag: string, value: string | undefined): void {
  if (!value || Number.isNaN(Number(value))) throw new UsageError(`${flag} needs a number.`);
}

function checkValue(flag: string, value: string | undefined, choices: string[] | undefined): void {
  const listed = choices ? `Choose one of: ${choices.join(', ')}.` : 'Put one that starts with "#" in quotes.';
  if (!value) throw new UsageError(`${flag} needs a value. ${listed}`);
  if (choices && !choices.includes(value)) {
    throw new UsageError(`${flag} cannot be "${value}". ${didYouMean(value, choices, listed)}`);
  }
}
