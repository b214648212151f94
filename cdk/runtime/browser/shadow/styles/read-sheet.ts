import { join, type Translation, translate, wrap } from './translate.ts';

/** What a browser writes out for a shorthand with var() of which a later declaration overrides a part. */
const LOST = /[\w-]: ;/;
const SHORTHAND = /[{;]\s*(?!--)[\w-]+\s*:[^;{}]*var\([^;{}]*(?=;)/g;

/** Copies of the sheets that cannot be read whole, from their text; `null` while it is on its way or if it is refused. */
const copies = new WeakMap<CSSStyleSheet, CSSStyleSheet | null>();

/** Nothing for a sheet from another origin that was linked without `crossorigin`. */
export function rulesOf(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {
    return undefined;
  }
}

/** Translates a sheet and those that it imports. `retry` is called if more of it can be read later. */
export function readSheet(sheet: CSSStyleSheet, retry: () => void): Translation | undefined {
  const [rules, copy] = [rulesOf(sheet), copies.get(sheet)];
  const own = (copy ?? rules) && translate(copy?.cssRules ?? rules ?? []);
  if (!copies.has(sheet) && (!own || LOST.test(own.inner + own.scoped)))
    copyFromText(sheet, Boolean(rules)).then(retry);
  if (!own) return undefined;
  const imported = [...(rules ?? [])].flatMap((rule) => {
    const inside = rule instanceof CSSImportRule && rule.styleSheet && readSheet(rule.styleSheet, retry);
    return !inside ? [] : rule.layerName === null ? inside : wrap(`@layer ${rule.layerName}`, inside);
  });
  // The statements that order the layers come before any import.
  const order = translate([...(rules ?? [])].filter((rule) => rule instanceof CSSLayerStatementRule));
  const whole = join([...(imported.length ? [order] : []), ...imported, withFullUrls(own, sheet.href)]);
  return sheet.media.length ? wrap(`@media ${sheet.media.mediaText}`, whole) : whole;
}

async function copyFromText(sheet: CSSStyleSheet, isReadable: boolean): Promise<void> {
  copies.set(sheet, null);
  try {
    const reply = sheet.href ? await fetch(sheet.href, { cache: 'force-cache' }) : undefined;
    const text = reply ? reply.ok && (await reply.text()) : sheet.ownerNode?.textContent;
    if (!text) throw new Error('There is no text.');
    const copy = new CSSStyleSheet();
    // A nested rule between two declarations keeps them apart.
    copy.replaceSync(text.replace(/@import[^;]*;/g, '').replace(SHORTHAND, '$&;@media all{}'));
    copies.set(sheet, copy);
  } catch {
    const cure = isReadable
      ? 'Give a shorthand that holds var() a rule of its own, apart from its longhands.'
      : 'Link it with the crossorigin attribute, from a server that allows it.';
    console.warn(`Not all of ${sheet.href ?? 'an adopted stylesheet'} reaches the components' shadow roots. ${cure}`);
  }
}

function withFullUrls({ inner, scoped, outer }: Translation, base: string | null): Translation {
  const resolve = (css: string): string =>
    css.replace(/url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]+))\s*\)/g, (whole, double, single, bare) => {
      const path: string = double ?? single ?? bare;
      return base && /^(?![a-z]+:|#)./i.test(path) ? `url("${new URL(path, base)}")` : whole;
    });
  return { inner: resolve(inner), scoped: resolve(scoped), outer: resolve(outer) };
}
