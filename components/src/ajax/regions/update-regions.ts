import { parseHtml } from '#cdk';
import type { ControlRules } from './controls.ts';
import { keepFocus } from './keep-focus.ts';
import { morph } from './morph.ts';
import { readRegion, updateRows } from './rows.ts';

export type UpdateOptions = ControlRules;

/**
 * Makes the elements with these ids like those in `html`, a page or a run of fragments that you trust. Its scripts
 * do not run. Each updated region hears `region-update`, which bubbles. Gives the ids that both have.
 */
export function updateRegions(html: string, ids: string[], options: UpdateOptions = {}): string[] {
  return applyRegions(parseReply(html), ids, options);
}

export function parseReply(html: string): DocumentFragment {
  const content = parseHtml(html);
  for (const unwanted of content.querySelectorAll('noscript,script:not([type*=json])')) unwanted.remove();
  return content;
}

/** The regions of these names that both the page and the reply have. */
export function sharedRegions(content: DocumentFragment, names: string[]) {
  return [...new Set(names)].map(readRegion).flatMap(({ id, rows }) => {
    const [region, model] = [document.getElementById(id), content.getElementById(id)];
    return region && model ? [{ id, rows, region, model }] : [];
  });
}

export function applyRegions(content: DocumentFragment, names: string[], options: UpdateOptions): string[] {
  const found = sharedRegions(content, names);
  const outermost = found.filter(
    (inner) => !found.some((outer) => outer !== inner && !outer.rows && outer.model.contains(inner.model)),
  );
  const restoreFocus = keepFocus(found.map(({ region }) => region));
  for (const { region, model, rows } of outermost) {
    if (rows) updateRows(region, model.cloneNode(true) as Element, rows, options);
    else if (region.localName === model.localName) morph(region, model, options);
    else region.replaceWith(model);
  }
  restoreFocus();
  // Components render in microtasks, and may drop the focused element then.
  setTimeout(restoreFocus);
  const ids = [...new Set(found.map(({ id }) => id))];
  for (const id of ids) {
    document.getElementById(id)?.dispatchEvent(new CustomEvent('region-update', { bubbles: true, detail: { id } }));
  }
  return ids;
}
