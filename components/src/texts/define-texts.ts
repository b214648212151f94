import { fillIn } from '../shared/fill-in.ts';
import { formatNumber } from '../shared/format-number.ts';
import { supportedLocale } from '../shared/locale-of.ts';
import { langOf } from './language.ts';
import { findText, type Language, registry, type Text, warnOfUnknownKeys } from './registry.ts';

type Values = Record<string, unknown>;

/** One text in every built-in language. */
export type Translations = Record<Language, Text>;

/** Gives a text with its holes filled. Code passes an object; a template passes names and values in turn. */
export type Translate<Key extends string> = (key: Key, ...values: [Values] | unknown[]) => string;

/**
 * Registers a component's texts. The result makes an element's `t`, which its template can call.
 * Where the element has a property of a key's name, what the page sets there wins.
 */
export function defineTexts<Key extends string>(
  component: string,
  table: Record<Key, Translations>,
): (host: HTMLElement) => Translate<Key> {
  registry.builtIn.set(component, table);
  for (const [lang, texts] of registry.added) warnOfUnknownKeys(component, lang, texts);
  return (host) =>
    (key, ...given) => {
      const lang = langOf(host);
      const own = ownText(host, key);
      const { text, tag } = own === undefined ? findText(component, key, lang) : { text: own, tag: lang };
      if (typeof text === 'string' && !given.length) return text;
      const values = given.length === 1 ? (given[0] as Values) : fromPairs(given);
      // The plural rules are those of the text's language, and the digits those of the page's.
      const pattern = typeof text === 'string' ? text : (text[pluralOf(Number(values.count), tag)] ?? text.other);
      const shown = Object.entries(values).map(([name, value]) => [
        name,
        typeof value === 'number' ? formatNumber(value, supportedLocale(lang) ?? 'en') : value,
      ]);
      return fillIn(pattern, Object.fromEntries(shown));
    };
}

type Described = { spec?: { properties: Record<string, { attribute?: string; initial?: unknown }> } };

/** What the page has set. A property's default is the English text, which yields to the language. */
function ownText(host: HTMLElement, key: string): string | undefined {
  const property = (host.constructor as Described).spec?.properties[key];
  const value: unknown = property && Reflect.get(host, key);
  if (!property || typeof value !== 'string') return undefined;
  return value !== property.initial || host.hasAttribute(property.attribute ?? '') ? value : undefined;
}

function fromPairs(pairs: unknown[]): Values {
  return Object.fromEntries(pairs.flatMap((name, index) => (index % 2 ? [] : [[name, pairs[index + 1]]])));
}

const pluralRules = new Map<string, Intl.PluralRules>();

function pluralOf(count: number, lang: string): Intl.LDMLPluralRule {
  const rules = pluralRules.get(lang) ?? new Intl.PluralRules(supportedLocale(lang) ?? 'en');
  pluralRules.set(lang, rules);
  return rules.select(count);
}
