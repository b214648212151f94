import { keysBetween, withKeys } from '../selection.ts';

const CONTROLS = 'a, button, input, select, textarea, label, summary, [contenteditable], [role="button"]';

type Mode = 'none' | 'single' | 'multiple';

/** Whether a click in a row is meant to select it, and not for a control in a cell. */
export function isSelectingClick(event: MouseEvent): boolean {
  if (event.defaultPrevented) return false;
  const control = (event.target as Element).closest(CONTROLS);
  if (control?.matches('.rich-table-select')) return control.closest('tr') === event.currentTarget;
  if ((event.currentTarget as Element).contains(control)) return false;
  // Dragging over text to copy it ends in a click too.
  return event.shiftKey || getSelection()?.type !== 'Range';
}

/** How the selected keys stand to the page that is shown, and what the user's choices make of them. */
export class RowSelection {
  readonly #changed: (selected: string[]) => void;
  #mode: Mode = 'none';
  #selected = new Set<string>();
  #shown: string[] = [];
  /** Where a selection with Shift starts. */
  #anchor: string | undefined;

  constructor(changed: (selected: string[]) => void) {
    this.#changed = changed;
  }

  show(mode: Mode, selected: string[], shown: string[]): void {
    this.#mode = mode;
    this.#selected = new Set(mode === 'none' ? [] : selected.map(String));
    this.#shown = shown;
  }

  has(key: string): boolean {
    return this.#selected.has(key);
  }

  get onPage(): 'none' | 'some' | 'all' {
    const count = this.#shown.filter((key) => this.has(key)).length;
    return count ? (count === this.#shown.length ? 'all' : 'some') : 'none';
  }

  get elsewhere(): string[] {
    return withKeys([...this.#selected], this.#shown, false);
  }

  setRow(key: string, isSelected: boolean, isRange = false): void {
    const keys = isRange ? keysBetween(this.#shown, this.#anchor, key) : [key];
    this.#anchor = key;
    if (this.#mode === 'multiple') this.#set(withKeys([...this.#selected], keys, isSelected));
    else if (isSelected) this.#set([key]);
  }

  setPage(isSelected: boolean): void {
    this.#set(withKeys([...this.#selected], this.#shown, isSelected));
  }

  #set(selected: string[]): void {
    this.#selected = new Set(selected);
    this.#changed(selected);
  }
}
