import type { ControlRules } from './controls.ts';
import { keepFocus } from './keep-focus.ts';
import { morph } from './morph.ts';

export type UpdateOptions = ControlRules;

/**
 * Makes the elements with these ids like those in `html`, a page or a run of fragments that you trust. Its scripts
 * do not run. Each updated region hears `region-update`, which bubbles. Gives the ids that both have.
 */
export function updateRegions(html: string, ids: string[], options: UpdateOptions = {}): string[] {
  const parser = document.createElement('template');
  parser.innerHTML = html;
  for (const unwanted of parser.content.querySelectorAll('noscript,script:not([type*=json])')) unwanted.remove();
  const found = [...new Set(ids)].flatMap((id) => {
    const [region, model] = [document.getElementById(id), parser.content.getElementById(id)];
    return region && model ? [{ id, region, model }] : [];
  });
  const outermost = found.filter(({ model }) => !found.some((one) => one.model !== model && one.model.contains(model)));

  const restoreFocus = keepFocus(found.map(({ region }) => region));
  for (const { region, model } of outermost) {
    if (region.localName === model.localName) morph(region, model, options);
    else region.replaceWith(model);
  }
  restoreFocus();
  // Components render in microtasks, and may drop the focused element then.
  setTimeout(restoreFocus);
  for (const { id } of found) {
    document.getElementById(id)?.dispatchEvent(new CustomEvent('region-update', { bubbles: true, detail: { id } }));
  }
  return found.map(({ id }) => id);
}
