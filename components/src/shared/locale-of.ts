import { langOf } from '../texts/language.ts';

// A server may be given any tag by its visitors.
const MOST_REMEMBERED = 200;
const locales = new Map<string, string | undefined>();

/** The locale that `Intl` has for a tag, if the tag is well formed. */
export function supportedLocale(tag: string | undefined): string | undefined {
  if (!tag || locales.has(tag)) return tag ? locales.get(tag) : undefined;
  if (locales.size >= MOST_REMEMBERED) locales.clear();
  try {
    // Java servers write en_US.
    locales.set(tag, Intl.DateTimeFormat.supportedLocalesOf(tag.replaceAll('_', '-'))[0]);
  } catch {
    locales.set(tag, undefined);
  }
  return locales.get(tag);
}

/** The locale for an element: the one asked for, the nearest `lang`, or the browser's. A malformed tag is passed over. */
export function localeOf(element: HTMLElement, wanted?: string): string {
  return (
    supportedLocale(wanted) ??
    supportedLocale(langOf(element)) ??
    supportedLocale(element.isConnected ? navigator.language : undefined) ??
    'en'
  );
}
