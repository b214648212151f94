import { SETTINGS } from '../parameters/settings.ts';
import { variableName } from '../parameters/variable-name.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';

const STANDARD_BY_LOWER_CASE = new Map([...STANDARD_PARAMETERS.keys()].map((name) => [name.toLowerCase(), name]));

/** `['color', 'brand-blue', '500']` becomes `colorBrandBlue500`. */
function camelCase(path: readonly string[]): string {
  const words = path.filter((step) => step !== '$root').flatMap((step) => step.match(/[\p{L}\d]+/gu) ?? []);
  const name = words.reduce((joined, given) => {
    const word = given === given.toUpperCase() ? given.toLowerCase() : given;
    const first = joined ? word.charAt(0).toUpperCase() : word.charAt(0).toLowerCase();
    // Keeps 1.5 apart from 15.
    return `${joined}${/\d$/.test(joined) && /\d/.test(first) ? '_' : ''}${first}${word.slice(1)}`;
  }, '');
  return /^\p{L}/u.test(name) ? name : `token${name}`;
}

/** Gives tokens parameter names, no two of which come to the same CSS variable. */
export class ParameterNamer {
  readonly #taken = new Set([...SETTINGS].map(variableName));

  /** Keeps a name that is a parameter's already. */
  keep(name: string): string {
    this.#taken.add(variableName(name));
    return name;
  }

  /** A standard name where the path spells one, with or without its first group and the word "color". */
  name(path: readonly string[], isColor: boolean): string {
    const standard = [path, path.slice(1)]
      .map((steps) => camelCase(steps).toLowerCase())
      .flatMap((name) => (isColor ? [name, `${name}color`] : [name]))
      .map((name) => STANDARD_BY_LOWER_CASE.get(name))
      .find((name) => name && this.#isFree(name) && (STANDARD_PARAMETERS.get(name)?.kind === 'color') === isColor);
    if (standard) return this.keep(standard);
    const wanted = camelCase(path);
    let name = wanted;
    for (let number = 2; !this.#isFree(name) || STANDARD_PARAMETERS.has(name); number++) name = `${wanted}_${number}`;
    return this.keep(name);
  }

  #isFree(name: string): boolean {
    return !this.#taken.has(variableName(name));
  }
}
