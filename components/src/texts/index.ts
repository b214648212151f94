// What a page imports as `skinsmith/components/texts`, in the browser and on the server.
import { findText, registry, type Text, type Texts, tagsFor, warnOfUnknownKeys } from './registry.ts';

export type { Text, Texts };

/**
 * Adds a language, or changes texts of one. Components on the page show them at once.
 * What a language lacks comes from the wider one (`de` for `de-CH`), then from English.
 *
 * @example
 * ```ts
 * import { addTexts } from 'skinsmith/components/texts';
 *
 * addTexts('pl', { calendar: { todayLabel: 'Dzisiaj' } });
 * ```
 */
export function addTexts(lang: string, texts: Texts): void {
  check(lang, texts);
  const [tag = ''] = tagsFor(lang);
  const all = { ...registry.added.get(tag) };
  for (const [component, table] of Object.entries(texts)) {
    all[component] = { ...all[component], ...table };
    warnOfUnknownKeys(component, lang, texts);
  }
  registry.added.set(tag, all);
  for (const listener of registry.listeners) listener();
}

/**
 * Every text of the components that are loaded, as `addTexts` takes them: the start of a new translation.
 *
 * @example
 * ```ts
 * import 'skinsmith/components/server';
 * import { textsIn } from 'skinsmith/components/texts';
 *
 * console.log(JSON.stringify(textsIn('en'), null, 2));
 * ```
 */
export function textsIn(lang: string): Texts {
  const tables = [...registry.builtIn].map(([component, table]) => [
    component,
    Object.fromEntries(Object.keys(table).map((key) => [key, findText(component, key, lang).text])),
  ]);
  return Object.fromEntries(tables);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isPluralForm = ([category, form]: [string, unknown]): boolean =>
  /^(?:zero|one|two|few|many|other)$/.test(category) && typeof form === 'string';

const isText = (text: unknown): boolean =>
  typeof text === 'string' || (isRecord(text) && 'other' in text && Object.entries(text).every(isPluralForm));

function check(lang: unknown, texts: unknown): void {
  const refuse = (fault: string): never => {
    throw new TypeError(`addTexts(${JSON.stringify(lang)}): ${fault}`);
  };
  if (typeof lang !== 'string' || !/^[a-z]{2,3}(?:[-_][a-z\d]{1,8})*$/i.test(lang)) {
    refuse('this is not a language tag. Use one like "pl" or "de-CH".');
  }
  const shape = 'Give texts by component, as in { calendar: { todayLabel: "Today" } }.';
  for (const [component, table] of Object.entries(isRecord(texts) ? texts : refuse(shape))) {
    if (!/^(?!rich-)[a-z][a-z\d-]*$/.test(component)) {
      refuse(`"${component}" is not a component. Use its tag without the prefix, such as "data-table".`);
    }
    for (const [key, text] of Object.entries(
      isRecord(table) ? table : refuse(`"${component}" holds no texts. ${shape}`),
    )) {
      if (!isText(text))
        refuse(`${component}.${key} is not a text. Give a string, or plural forms such as { one, other }.`);
    }
  }
}
