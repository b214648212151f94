/** A text with `{name}` holes, or one for each plural category of its language, chosen by the value `count`. */
export type Text = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** The texts of one language: by component, such as `calendar`, then by key, such as `todayLabel`. */
export type Texts = Record<string, Record<string, Text>>;

/** English is the original. The others are model-translated. `zh` is Simplified Chinese, and `pt` Brazilian. */
export type Language = 'en' | 'ar' | 'de' | 'es' | 'fr' | 'it' | 'ja' | 'nl' | 'pt' | 'ru' | 'zh';

interface Registry {
  /** The tables of the components that are loaded. */
  builtIn: Map<string, Record<string, Record<Language, Text>>>;
  /** What the page has added, by language tag in lower case. */
  added: Map<string, Texts>;
  /** Each is called when the page adds texts. */
  listeners: Set<() => void>;
}

// Global, because the server's functions and `addTexts` are in separate bundles.
const KEY = Symbol.for('skinsmith.texts');
const shared = globalThis as { [KEY]?: Registry };
shared[KEY] ??= { builtIn: new Map(), added: new Map(), listeners: new Set() };

export const registry: Registry = shared[KEY];

/** A tag and the wider ones that stand in for it, in lower case: `de-ch`, `de`. Java servers write `de_CH`. */
export function tagsFor(lang: string): string[] {
  const parts = lang.toLowerCase().split(/[-_]/);
  return parts.map((_, index) => parts.slice(0, parts.length - index).join('-'));
}

/** A component's text in a language, with the tag of the language that had it: English if none did. */
export function findText(component: string, key: string, lang: string): { text: Text; tag: string } {
  const own: Partial<Record<string, Text>> = registry.builtIn.get(component)?.[key] ?? {};
  for (const tag of [...tagsFor(lang), 'en']) {
    const text = registry.added.get(tag)?.[component]?.[key] ?? (Object.hasOwn(own, tag) ? own[tag] : undefined);
    if (text !== undefined) return { text, tag };
  }
  throw new TypeError(`"${component}" has no text "${key}". Add it to the component's table.`);
}

/** Warns of added texts that a loaded component does not have, since a misspelt key would do nothing. */
export function warnOfUnknownKeys(component: string, lang: string, texts: Texts): void {
  const table = registry.builtIn.get(component);
  for (const key of table ? Object.keys(texts[component] ?? {}) : []) {
    if (table?.[key]) continue;
    console.warn(
      `addTexts("${lang}"): "${component}" has no text "${key}". It has ${Object.keys(table ?? {}).join(', ')}.`,
    );
  }
}
