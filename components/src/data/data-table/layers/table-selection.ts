import { closest } from '#cdk';
import { Selection } from '../../../shared/selection.ts';
import type { Entry } from '../rows/outline.ts';
import { TableBody } from './table-body.ts';

/** Beyond so many, keys are given to the form as it is submitted, and not kept in hidden fields. */
const MOST_HIDDEN_FIELDS = 500;

/** The selected rows, and their part in a form. */
export class TableSelection extends TableBody {
  protected readonly selection = new Selection({
    between: (from, to) => this.#keysBetween(from, to),
    changed: (selected) => {
      this.selected = selected;
      this.emit('row-select', { selected });
    },
  });
  protected selectedOnPage: 'none' | 'some' | 'all' = 'none';

  /** Selects every row that matches and is at hand, on any page. */
  selectAll(): void {
    if (this.selectionMode === 'multiple') this.selected = this.currentRecords.all().map(({ key }) => key);
  }

  /** Selects no row. */
  clearSelection(): void {
    this.selected = [];
  }

  /** Adds a row to the selection, or in a single selection replaces it. */
  selectRow(key: string | number): void {
    const others = this.selectionMode === 'multiple' ? this.selected.filter((one) => `${one}` !== `${key}`) : [];
    this.selected = [...others, String(key)];
  }

  /** Takes a row out of the selection. */
  deselectRow(key: string | number): void {
    this.selected = this.selected.filter((one) => `${one}` !== `${key}`);
  }

  protected override connected(): void {
    super.connected();
    this.listen(this.getRootNode(), 'reset', this.#resetWithForm);
    this.listen(this.getRootNode(), 'formdata', this.#completeFormData, { capture: true });
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    super.willRender(changed);
    if (!this.isStale) return;
    this.selection.show(this.selectionMode, this.selected);
    const keys = this.selection.keys.size ? this.#keysOnPage : [];
    const count = keys.filter((key) => this.selection.has(key)).length;
    this.selectedOnPage = count ? (count === keys.length ? 'all' : 'some') : 'none';
  }

  get #keysOnPage(): string[] {
    return this.records.among(this.shownRanks.start, this.shownRanks.end).map(({ key }) => key);
  }

  #keysBetween(from: string | undefined, to: string): string[] {
    const [one, other] = [from ?? to, to].map((key) => this.indexOf(key));
    if (one === undefined || other === undefined) return [to];
    const entries = this.outline.slice(Math.min(one, other), Math.max(one, other) + 1);
    return entries.filter(({ kind }) => kind === 'record').map(({ key }) => key);
  }

  protected indexOf(key: string): number | undefined {
    const rendered = this.entries.find((entry) => entry.kind === 'record' && entry.key === key);
    return rendered && this.outline.at(rendered.index)?.id === rendered.id ? rendered.index : this.outline.indexOf(key);
  }

  protected isSelected({ kind, key }: Entry): boolean {
    return kind === 'record' && this.selection.has(key);
  }

  /** The selected keys that have no box in the document. */
  protected get selectedElsewhere(): string[] {
    const { keys } = this.selection;
    if (!this.name || (this.isInDocument && keys.size > MOST_HIDDEN_FIELDS)) return [];
    const boxed = new Set(this.entries.filter(({ kind }) => kind === 'record').map(({ key }) => key));
    return [...keys].filter((key) => !boxed.has(key));
  }

  /** Radio buttons need a name to be a group. */
  protected get inputName(): string | undefined {
    return this.name ?? (this.selectionMode === 'single' ? `${this.uid}-row` : undefined);
  }

  /** Takes over a box that was ticked in server HTML before the script arrived. */
  protected takeTick(event: Event, { key }: Entry): void {
    const { checked } = event.target as HTMLInputElement;
    if (checked !== this.selection.has(key)) this.selection.mark(key, checked);
  }

  protected takePageTick(event: Event): void {
    this.selectPage((event.target as HTMLInputElement).checked);
  }

  protected selectPage(isSelected: boolean): void {
    this.selection.markAll(this.#keysOnPage, isSelected);
  }

  /** Adds the keys that no field has given: there were too many, or the fields are in a shadow root. */
  #completeFormData({ target, formData }: FormDataEvent): void {
    if (!this.name || target !== closest(this, 'form') || closest(this, 'fieldset:disabled')) return;
    const given = new Set(formData.getAll(this.name));
    for (const key of this.selection.keys) if (!given.has(key)) formData.append(this.name, key);
  }

  /** Goes back to the `selected` attribute, once the form has reset the boxes. */
  #resetWithForm(event: Event): void {
    if (!this.name || event.target !== closest(this, 'form')) return;
    setTimeout(() => event.defaultPrevented || this.setAttribute('selected', this.getAttribute('selected') ?? '[]'));
  }
}
