// A page's stylesheets do not reach into shadow roots, so every root adopts a translation of them, kept up to date.
import { pageOf } from '../roots.ts';
import { markerRules } from './markers.ts';
import { readSheet, rulesOf } from './read-sheet.ts';
import type { Translation } from './translate.ts';

type Page = Document | ShadowRoot;
type Copies = Record<keyof Translation, CSSStyleSheet> & { state?: string; isRead?: boolean };

/** A slot must stay out of the layout, whatever `*` and `.part > *` say. */
const SLOT_RULE = 'slot{all:unset!important;display:contents!important}';
const ours = new WeakSet<CSSStyleSheet>();

function createSheet(css = ''): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  ours.add(sheet);
  return sheet;
}

const isSame = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((one, at) => one === b[at]);

/** Puts `sheets` in the place of those of ours that a tree has. */
function adopt(tree: Page, sheets: CSSStyleSheet[]): void {
  const adopted = [...tree.adoptedStyleSheets];
  const wanted = [...adopted.filter((sheet) => !ours.has(sheet)), ...sheets];
  if (!isSame(adopted, wanted)) Reflect.set(Object.getPrototypeOf(tree), 'adoptedStyleSheets', wanted, tree);
}

class Mirror {
  readonly roots = new Set<ShadowRoot>();
  readonly #page: Page;
  readonly #observer = new MutationObserver(() => this.refresh());
  readonly #copies = new WeakMap<CSSStyleSheet, Copies>();
  readonly #markers = createSheet();
  readonly #slots = createSheet(SLOT_RULE);
  #markerText = '';
  #inner: CSSStyleSheet[] = [];
  #sources: CSSStyleSheet[] = [];
  #isFresh = false;

  constructor(page: Page) {
    this.#page = page;
    // A <link> and a <style> both say when their sheet is ready.
    page.addEventListener(
      'load',
      ({ target }) => target && 'sheet' in target && this.#reread(target.sheet as CSSStyleSheet),
      true,
    );
    if (page instanceof Document) this.#observer.observe(page.head, { childList: true });
    // Nothing says that a sheet was adopted, as `applySkin` does it.
    const own = Object.getPrototypeOf(page);
    Object.defineProperty(page, 'adoptedStyleSheets', {
      configurable: true,
      get: () => Reflect.get(own, 'adoptedStyleSheets', page),
      set: (sheets) => {
        Reflect.set(own, 'adoptedStyleSheets', sheets, page);
        this.refresh();
      },
    });
  }

  /** Also looks for rules that a script has inserted, once for all the renders of a batch. */
  dress(root: ShadowRoot): void {
    if (!this.#isFresh) {
      this.#isFresh = true;
      queueMicrotask(() => {
        this.#isFresh = false;
      });
      this.refresh();
    }
    if (!this.roots.has(root)) this.#give(root);
    this.roots.add(root);
  }

  refresh(): void {
    const page = this.#page;
    const all = [...page.styleSheets, ...page.adoptedStyleSheets].filter((sheet) => !ours.has(sheet));
    for (const { ownerNode } of all) {
      if (ownerNode) this.#observer.observe(ownerNode, { attributeFilter: ['href', 'media', 'rel', 'disabled'] });
      if (ownerNode?.parentNode) this.#observer.observe(ownerNode.parentNode, { childList: true });
    }
    const sources = all.filter(
      (sheet) => !sheet.disabled && !(sheet.ownerNode as Element | null)?.matches('[rel~=alternate]'),
    );
    const copies = sources.map((sheet) => this.#copy(sheet));
    const markerText = markerRules();
    if (markerText !== this.#markerText) this.#markers.replaceSync(markerText);
    this.#markerText = markerText;
    const filled = (side: keyof Translation): CSSStyleSheet[] =>
      copies.map((one) => one[side]).filter(({ cssRules }) => cssRules.length);
    adopt(page, [this.#markers, ...filled('outer')]);
    const inner = [...filled('inner'), ...filled('scoped'), this.#markers, this.#slots];
    if (isSame(inner, this.#inner) && isSame(sources, this.#sources)) return;
    [this.#inner, this.#sources] = [inner, sources];
    for (const root of this.roots) this.#give(root);
  }

  #reread(sheet: CSSStyleSheet): void {
    const copies = this.#copies.get(sheet);
    if (copies) copies.state = undefined;
    this.refresh();
  }

  #copy(sheet: CSSStyleSheet): Copies {
    const copies: Copies = this.#copies.get(sheet) ?? {
      inner: createSheet(),
      scoped: createSheet(),
      outer: createSheet(),
    };
    this.#copies.set(sheet, copies);
    const state = `${rulesOf(sheet)?.length} ${sheet.media.mediaText}`;
    if (state === copies.state) return copies;
    const translation = readSheet(sheet, () => this.#reread(sheet));
    for (const side of ['inner', 'scoped', 'outer'] as const) copies[side].replaceSync(translation?.[side] ?? '');
    return Object.assign(copies, { state, isRead: Boolean(translation) });
  }

  /** A sheet that cannot be read is linked as it is. One that the server linked in the root gives way to its copy. */
  #give(root: ShadowRoot): void {
    adopt(root, this.#inner);
    const linked = new Set(this.#sources.map(({ href }) => href));
    const unread = new Set(
      this.#sources.flatMap((sheet) => (this.#copies.get(sheet)?.isRead ? [] : (sheet.href ?? []))),
    );
    for (const link of [...root.children].filter((child) => child instanceof HTMLLinkElement)) {
      if (!unread.delete(link.href) && (linked.has(link.href) || added.has(link))) link.remove();
    }
    for (const href of unread)
      added.add(root.appendChild(Object.assign(document.createElement('link'), { rel: 'stylesheet', href })));
  }
}

const added = new WeakSet<Element>();

/** The libraries of a page share one mirror for each tree, or each would translate the others' translations. */
const MIRRORS: unique symbol = Symbol.for('skinsmith.mirrors');
const shared = globalThis as { [MIRRORS]?: (page: Page) => Mirror };
const mirrors = new WeakMap<Page, Mirror>();
const dressedBy = new WeakMap<ShadowRoot, Mirror>();

/** Gives a component's shadow root the styles of the page that it is in. */
export function dress(root: ShadowRoot): void {
  shared[MIRRORS] ??= (page) => mirrors.get(page) ?? (mirrors.set(page, new Mirror(page)).get(page) as Mirror);
  const mirror = shared[MIRRORS](pageOf(root.host));
  dressedBy.set(root, mirror);
  mirror.dress(root);
}

export function undress(root: ShadowRoot): void {
  dressedBy.get(root)?.roots.delete(root);
}
