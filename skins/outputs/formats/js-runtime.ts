import type { ColorScheme, SchemeSelectors } from '../output.ts';
import { SCHEME_SELECTOR, SCHEMES } from '../scheme-toggle.ts';
import { SCOPE_MARKER } from '../scope-marker.ts';

/** The code of a package's `index.js`. It follows the declaration of `loaders`. */
export function runtime(selectors: Required<SchemeSelectors>): string {
  const toggles = SCHEMES.flatMap((scheme) => selectors[scheme].map((selector) => toggleOf(scheme, selector)));
  return `const sheets = new WeakMap();

// A skin on the body would cover one on the root.
const page = () => document.querySelector('body[data-skin]') ?? document.documentElement;

export function applySkin(name, element = page()) {
  if (!Object.hasOwn(loaders, name)) throw new RangeError(\`There is no skin "\${name}" in this package.\`);
  element.setAttribute('data-skin', name);
  const linked = getComputedStyle(element).getPropertyValue('${SCOPE_MARKER}').trim().slice(1, -1);
  if (linked === name) return Promise.resolve();
  const root = element.isConnected ? element.getRootNode() : element.ownerDocument;
  return sheetOf(name, element.ownerDocument).then((sheet) => {
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  });
}

function sheetOf(name, document) {
  const loads = sheets.get(document) ?? sheets.set(document, new Map()).get(document);
  if (!loads.has(name)) loads.set(name, load(name, document.defaultView, loads));
  return loads.get(name);
}

async function load(name, window, loads) {
  try {
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync((await loaders[name]()).default);
    return sheet;
  } catch (error) {
    loads.delete(name);
    throw error;
  }
}

const toggles = ${JSON.stringify(toggles)};

export function setColorScheme(scheme, element = document.documentElement) {
  if (!['light', 'dark', 'auto'].includes(scheme)) throw new RangeError('The scheme is "light", "dark" or "auto".');
  for (const [, name, value] of toggles) {
    if (value === null) element.classList.remove(name);
    else if (element.getAttribute(name) === value) element.removeAttribute(name);
  }
  for (const [, name, value] of toggles.filter(([its]) => its === scheme)) {
    if (value === null) element.classList.add(name);
    else element.setAttribute(name, value);
  }
}
`;
}

/** The value is null for a class. */
function toggleOf(scheme: ColorScheme, selector: string): [ColorScheme, name: string, value: string | null] {
  const [, className, attribute = '', , quoted, bare] = SCHEME_SELECTOR.exec(selector) ?? [];
  return className ? [scheme, className, null] : [scheme, attribute, quoted ?? bare ?? ''];
}

export const RUNTIME_TYPES = `/**
 * Gives an element, by default the whole page, a skin: sets its data-skin attribute at once, and loads the skin's
 * scoped CSS unless the page has it. The promise settles when the skin shows.
 */
export declare function applySkin(name: SkinName | PairName, element?: Element): Promise<void>;

/** Forces pairs to one side, on the whole page or from an element down. With "auto" they follow the system again. */
export declare function setColorScheme(scheme: 'light' | 'dark' | 'auto', element?: Element): void;
`;
