import { parseColor } from '../../gradients/index.ts';
import type { TokenSkin } from './model.ts';
import { lowerKebab } from './variable-names.ts';

/** Light or dark, by the last of these names that has either word in it. In `dark-blue` it names a colour instead. */
export function colorSchemeOf(names: readonly string[]): TokenSkin['colorScheme'] {
  const schemes = names.flatMap((name) =>
    lowerKebab(name)
      .split('-')
      .flatMap((word, index, words): TokenSkin['colorScheme'][] =>
        (word === 'light' || word === 'dark') && !isColorName(words[index + 1]) ? [word] : [],
      ),
  );
  return schemes.at(-1);
}

const isColorName = (word: string | undefined): boolean => word !== undefined && parseColor(word) !== undefined;
