import { kebabCase } from '../../core/index.ts';

/** The words of a name in ASCII, which is all that Android allows. Other letters are spelt by their code. */
export function wordsOf(name: string): string[] {
  const ascii = kebabCase(name.normalize('NFD').replace(/\p{M}/gu, '')).replace(
    /\P{ASCII}/gu,
    (letter) => `-u${letter.codePointAt(0)?.toString(16)}-`,
  );
  return ascii.split(/[-_]/).filter(Boolean);
}

/** `space 1 5` becomes `space1_5`, which keeps it apart from `space15`. */
export function camelCase(words: readonly string[]): string {
  return words.reduce((name, word) => {
    if (!name) return word;
    return name + (/\d$/.test(name) && /^\d/.test(word) ? '_' : '') + word.charAt(0).toUpperCase() + word.slice(1);
  }, '');
}

/** The name of a skin's type in Kotlin and Swift: `acme-dark` becomes `AcmeDarkSkin`. */
export function typeName(skin: string): string {
  const name = camelCase(wordsOf(skin));
  return /^\d/.test(name) ? `Skin${name}` : `${name.charAt(0).toUpperCase()}${name.slice(1)}Skin`;
}
