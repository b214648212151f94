import { passedBy } from '../../shared/passed-by.ts';
import { TableKeys } from './layers/table-keys.ts';
import type { RowEvent } from './model.ts';
import type { Entry } from './rows/outline.ts';

const CONTROLS = 'a, button, input, select, textarea, label, summary, [contenteditable], [role="button"]';

/**
 * Built in the layers of `layers/`, each on the one before: columns, records, headings, arranging, menu, sub-tables,
 * body, selection, keys. This last one has what a pointer does to a row.
 */
export default class DataTable extends TableKeys {
  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    super.willRender(changed);
    this.isStale = false;
  }

  protected classesOf(entry: Entry, line: number): string {
    const isRecord = entry.kind !== 'child';
    return [
      isRecord ? 'rich-table-row' : 'rich-subtable-row rf-cst-r',
      isRecord && this.rf('rf-dt-r', 'rich-extdt-row rich-sdt-row'),
      line ? 'rich-table-row-continued' : isRecord ? this.rf('rf-dt-fst-r', '') : 'rf-cst-fst-r',
      entry.kind === 'record' && this.isSelectable && 'rich-table-row-selectable',
      this.isSelected(entry) && `rich-table-row-selected ${this.rf('', 'rf-edt-r-sel rich-sdt-row-selected')}`,
      this.isActiveRow(entry) && `rich-table-row-active ${this.rf('', 'rf-edt-r-act rich-sdt-row-active')}`,
      this.ownClassesOf(entry),
    ]
      .filter(Boolean)
      .join(' ');
  }

  protected clickRow(event: MouseEvent): void {
    const [path, entry] = [passedBy(event), this.entryOf(event)];
    const control = path.find((element) => element.matches(CONTROLS));
    if (event.defaultPrevented || !entry) return;
    // Not the box of a table in a cell.
    const isBox = control?.matches('.rich-table-select') && control.closest('tr') === path.at(-1);
    // Dragging over text to copy it ends in a click too.
    const isCopying = event.detail > 0 && !event.shiftKey && getSelection()?.type === 'Range';
    if (!isBox && (control || isCopying || !this.#tell('row-click', event))) return;
    if (entry.kind !== 'record' || !this.isSelectable) return;
    if (event.shiftKey) getSelection()?.removeAllRanges();
    if (this.extended && !isBox) this.selection.click(entry.key, event);
    else this.selection.mark(entry.key, !this.selection.has(entry.key), event.shiftKey);
  }

  protected doubleClickRow(event: MouseEvent): void {
    if (!passedBy(event).some((element) => element.matches(CONTROLS))) this.#tell('row-dblclick', event);
  }

  protected askForMenu(event: MouseEvent): void {
    if (!this.#tell('row-contextmenu', event)) event.preventDefault();
  }

  /** Gives false if the page cancelled it. */
  #tell(type: 'row-click' | 'row-dblclick' | 'row-contextmenu', event: Event): boolean {
    const entry = this.entryOf(event);
    if (entry?.kind !== 'record' && entry?.kind !== 'child') return true;
    const field = (passedBy(event).at(-2) as HTMLElement | undefined)?.dataset.field;
    const { key, row, parent } = entry;
    const detail: RowEvent = { key, row, ...(field !== undefined && { field }), ...(parent && { parent }) };
    return this.emit(type, detail);
  }
}
