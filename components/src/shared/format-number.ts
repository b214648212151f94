const formats = new Map<string, Intl.NumberFormat>();

/** A number in a locale's digits, unrounded. */
export function formatNumber(number: number, locale: string, useGrouping = true): string {
  const key = `${locale} ${useGrouping}`;
  if (formats.size > 100) formats.clear();
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, { maximumFractionDigits: 10, useGrouping });
  formats.set(key, format);
  return format.format(number);
}
