/** The locale for an element: the one asked for, the nearest `lang`, or the browser's. A malformed tag is passed over. */
export function localeOf(element: HTMLElement, wanted?: string): string {
  const lang = element.getAttribute('lang') ?? element.closest('[lang]')?.getAttribute('lang');
  for (const tag of [wanted, lang, element.isConnected ? navigator.language : undefined]) {
    try {
      // Java servers write en_US.
      const [supported] = Intl.DateTimeFormat.supportedLocalesOf(tag?.replaceAll('_', '-') || []);
      if (supported) return supported;
    } catch {}
  }
  return 'en';
}
