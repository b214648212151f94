import { IntlMessageFormat } from 'intl-messageformat';
import type { TextValues } from '../errors.ts';
import { en } from './en.ts';
import { it } from './it.ts';

type Bundle = Record<string, string>;

const BUILT_IN: Record<string, Bundle> = { en, it };
const CACHED_FORMATS = 5000;

/** The application's texts over the kit's, by language. */
export class Texts {
  readonly languages: readonly string[];
  readonly #bundles = new Map<string, Map<string, string>>();
  readonly #formats = new Map<string, IntlMessageFormat>();

  constructor(bundles: Record<string, Bundle> = {}) {
    this.languages = Object.keys(bundles).length ? Object.keys(bundles) : ['en'];
    const [fallback = 'en'] = this.languages;
    for (const language of this.languages) {
      const [base = ''] = language.split('-');
      const layers = [en, bundles[fallback], BUILT_IN[base], bundles[base], bundles[language]];
      // The default language's own wording of a kit text must not hide the kit's translation, hence this order.
      this.#bundles.set(language, new Map(layers.flatMap((layer) => Object.entries(layer ?? {}))));
      for (const [key, text] of Object.entries(bundles[language] ?? {})) checkText(language, key, text);
    }
  }

  /** The user's choice, else the browser's, else the first. */
  choose(chosen: string | undefined, acceptLanguage = ''): string {
    const [fallback = 'en', second] = this.languages;
    if (!second) return fallback;
    const accepted = acceptLanguage
      .split(',', 20)
      .map((entry) => ({ tag: entry.split(';')[0]?.trim() ?? '', weight: Number(/q=([\d.]+)/.exec(entry)?.[1] ?? 1) }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight);
    for (const tag of [chosen ?? '', ...accepted.map((entry) => entry.tag)]) {
      const found =
        this.languages.find((language) => language.toLowerCase() === tag.toLowerCase()) ??
        this.languages.find((language) => language.split('-')[0] === tag.toLowerCase().split('-')[0]);
      if (found) return found;
    }
    return fallback;
  }

  find(language: string, key: string): string | undefined {
    return this.#bundles.get(language)?.get(key);
  }

  /** Words that are no key are read as a pattern only when there are values, so that users' text stays as it is. */
  format(language: string, key: string, values?: TextValues): string {
    const known = this.find(language, key);
    const pattern = known ?? key;
    if (!pattern.includes('{') || (known === undefined && !values)) return pattern;
    if (this.#formats.size >= CACHED_FORMATS) this.#formats.clear();
    const id = `${language} ${pattern}`;
    const format = this.#formats.get(id) ?? parse(language, pattern);
    this.#formats.set(id, format);
    return String(format.format(values));
  }
}

const parse = (language: string, pattern: string): IntlMessageFormat =>
  new IntlMessageFormat(pattern, language, undefined, { ignoreTag: true });

function checkText(language: string, key: string, text: string): void {
  try {
    if (text.includes('{')) parse(language, text);
  } catch (error) {
    throw new Error(`The text "${key}" in ${language} is no ICU message: ${text}`, { cause: error });
  }
}
