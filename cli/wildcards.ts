import { existsSync, readdirSync } from 'node:fs';
import { byCodeUnit } from '../core/index.ts';

const WILDCARD = /[*?]/;
const SEPARATOR = process.platform === 'win32' ? /[/\\]/ : '/';

/** Expands `*` and `?` as a Unix shell does, since those of Windows do not. A pattern that matches nothing stays. */
export function expandWildcards(words: readonly string[]): string[] {
  return words.flatMap((word) => {
    const found = WILDCARD.test(word) && !existsSync(word) ? matches('', word.split(SEPARATOR)) : [];
    return found.length ? found : word;
  });
}

function matches(folder: string, [step = '', ...rest]: string[]): string[] {
  const paths = (WILDCARD.test(step) ? namesLike(step, folder) : [step]).map((name) => folder + name);
  return rest.length ? paths.flatMap((path) => matches(`${path}/`, rest)) : paths.filter((path) => existsSync(path));
}

function namesLike(step: string, folder: string): string[] {
  const source = step
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const pattern = new RegExp(`^(?!\\.)${source}$`, process.platform === 'win32' ? 'i' : '');
  try {
    return readdirSync(folder || '.')
      .filter((name) => pattern.test(name))
      .sort(byCodeUnit);
  } catch {
    return [];
  }
}
