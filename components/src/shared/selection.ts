export type SelectionMode = 'none' | 'single' | 'multiple';

/** What is selected from. */
export interface SelectionList {
  /** The keys that can be selected from one to another, in either order. Just `to`, if `from` is not there. */
  between(from: string | undefined, to: string): string[];
  /** The user has made another selection. */
  changed(selected: string[]): void;
}

/** `between` for a plain list of keys. */
export function keysBetween(keys: string[], from: string | undefined, to: string): string[] {
  const [start, end] = [keys.indexOf(from ?? to), keys.indexOf(to)];
  return start < 0 ? [to] : keys.slice(Math.min(start, end), Math.max(start, end) + 1);
}

/** A list of keys with some added or taken away. */
export function withKeys(selection: Iterable<string>, keys: string[], isIncluded: boolean): string[] {
  const result = new Set(Array.from(selection, String));
  for (const key of keys) {
    if (isIncluded) result.add(key);
    else result.delete(key);
  }
  return [...result];
}

/** What clicks and keys make of the selected keys. The component keeps them, and `show`s them in `willRender`. */
export class Selection {
  /** Where a selection with Shift starts. */
  anchor: string | undefined;
  readonly #list: SelectionList;
  #mode: SelectionMode = 'none';
  #selected = new Set<string>();

  constructor(list: SelectionList) {
    this.#list = list;
  }

  show(mode: SelectionMode, selected: readonly (string | number)[]): void {
    this.#mode = mode;
    this.#selected = new Set(mode === 'none' ? [] : selected.map(String));
  }

  get keys(): ReadonlySet<string> {
    return this.#selected;
  }

  has(key: string): boolean {
    return this.#selected.has(key);
  }

  /** A click selects one, with Control or Meta adds it, and with Shift takes a range. A finger has no keys, so adds. */
  click(key: string, event: MouseEvent): void {
    if (event.shiftKey) this.extendTo(key);
    else if (event.ctrlKey || event.metaKey || (event as PointerEvent).pointerType === 'touch') this.toggle(key);
    else this.only(key);
  }

  only(key: string): void {
    this.anchor = key;
    this.set([key]);
  }

  toggle(key: string): void {
    this.mark(key, this.#mode !== 'multiple' || !this.has(key));
  }

  /** Selects just the keys from the anchor to this one. */
  extendTo(key: string): void {
    this.anchor ??= key;
    if (this.#mode === 'multiple') this.set(this.#list.between(this.anchor, key));
    else this.only(key);
  }

  /** Ticks or clears one key, or all from the anchor to it, and leaves the others. */
  mark(key: string, isSelected: boolean, isRange = false): void {
    const keys = isRange ? this.#list.between(this.anchor, key) : [key];
    this.anchor = key;
    if (this.#mode === 'multiple') this.markAll(keys, isSelected);
    else if (isSelected) this.set([key]);
  }

  markAll(keys: string[], isSelected: boolean): void {
    if (this.#mode === 'multiple') this.set(withKeys(this.#selected, keys, isSelected));
  }

  set(selected: string[]): void {
    const isSame = selected.length === this.#selected.size && selected.every((key) => this.has(key));
    if (this.#mode === 'none' || isSame) return;
    this.#selected = new Set(selected);
    this.#list.changed(selected);
  }
}
