import { PickListBase } from '#cdk/pick-list';
import { OptionSource } from '../../inputs/common/option-source.ts';
import type { Option } from '../../inputs/common/options.ts';
import { announce, prepareAnnouncements } from '../../shared/announce.ts';
import { localeOf } from '../../shared/locale-of.ts';
import { withKeys } from '../../shared/selection.ts';
import { cssLength } from '../css-length.ts';
import { optionContent, type ShownColumn, showColumns } from '../item-list/columns.ts';
import { ItemList } from '../item-list/item-list.ts';
import { type ListButton, Ordering } from '../item-list/ordering.ts';
import { placeAt } from '../item-list/reorder.ts';
import type { Content } from '../rows.ts';
import { texts } from './texts.ts';

/** Each button's text, its arrow, and its names in RichFaces 3 and 4. */
const TRANSFERS = [
  ['addAllLabel', 'M3.5 4l4 4-4 4M8.5 4l4 4-4 4', 'copyall', 'add-all'],
  ['addLabel', 'M6 4l4 4-4 4', 'copy', 'add'],
  ['removeLabel', 'M10 4L6 8l4 4', 'remove', 'rem'],
  ['removeAllLabel', 'M12.5 4l-4 4 4 4M7.5 4l-4 4 4 4', 'removeall', 'rem-all'],
] as const;

export default class PickList extends PickListBase {
  protected readonly t = texts(this);
  /** False in a render that only follows a scroll or the selection, which must not read every option again. */
  protected isStale = true;
  protected shownColumns: ShownColumn[] = [];
  protected readonly source: ItemList = new ItemList('source', {
    updateView: () => super.update(),
    isLocked: () => this.#isLocked,
    activate: () => this.#transfer(this.source, this.source.selected),
    move: () => false,
    dropLists: () => [this.target],
    dropped: (_, index) => this.#transfer(this.source, this.source.selected, this.orderable ? index : undefined),
  });
  protected readonly target: ItemList = new ItemList('target', {
    updateView: () => super.update(),
    isLocked: () => this.#isLocked,
    activate: () => this.#transfer(this.target, this.target.selected),
    move: (move) => this.orderable && this.#ordering.move(move),
    dropLists: () => (this.orderable ? [this.source, this.target] : [this.source]),
    dropped: (list, index) => {
      if (list === this.source) this.#transfer(this.target, this.target.selected);
      else this.#ordering.order(placeAt(list.values, list.selected, index));
    },
  });
  readonly #given = new OptionSource();
  readonly #ordering: Ordering = new Ordering(this.target, this.t, (value) => this.#commit(value));
  /** Whether `<option selected>` children have had their say. */
  #hasDefaults = false;

  override update(): void {
    this.isStale = true;
    super.update();
  }

  protected override connected(): void {
    prepareAnnouncements();
  }

  protected override disconnected(): void {
    for (const list of [this.source, this.target]) list.detach();
    this.#given.watch([], () => {});
  }

  protected override wasReset(): void {
    this.#hasDefaults = false;
    this.#takeDefaults();
  }

  protected override willRender(): void {
    this.#takeDefaults();
    if (this.isStale) {
      this.#read();
      this.shownColumns = showColumns(this.columns, localeOf(this));
    }
    for (const list of [this.source, this.target]) list.arrange();
    this.isStale = false;
  }

  protected override rendered(): void {
    for (const list of [this.source, this.target]) list.attach(this.ref(list.name));
    this.#given.watch(this.slotted(), () => this.update());
  }

  #takeDefaults(): void {
    if (this.#hasDefaults || !this.slotted().length) return;
    this.#hasDefaults = true;
    if (this.value.length || this.hasAttribute('value')) return;
    this.value = this.#given.read([], this.slotted()).preselected;
  }

  /** A value that no option has shows as itself, since the form submits it. */
  #read(): void {
    const options = this.#given.read(this.options, this.slotted());
    const chosen = new Set(this.value.map(String));
    this.source.take(options.all.filter((one) => !chosen.has(one.value) && options.find(one.value) === one));
    this.target.take([...chosen].map((value) => options.find(value) ?? { value, label: value }));
  }

  #commit(value: string[]): void {
    this.value = value;
    this.#read();
    this.emit('input', value);
    this.emit('change', value);
  }

  #transfer(from: ItemList, moved: string[], index = this.target.options.length): void {
    if (!moved.length) return;
    const { values } = this.target;
    const isAdding = from === this.source;
    this.#commit(isAdding ? placeAt(values, moved, index) : withKeys(values, moved, false));
    (isAdding ? this.target : this.source).follow(moved);
    announce(this.t(isAdding ? 'addedLabel' : 'removedLabel', { count: moved.length }));
  }

  get #isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  /** RichFaces 3 has other classes for its shuttle. */
  protected get family(): string {
    return this.orderable ? 'shuttle' : 'picklist';
  }

  protected get cssHeight(): string | undefined {
    return cssLength(this.height);
  }

  protected get transferButtons(): ListButton[] {
    return TRANSFERS.map(([text, path, old, rf]) => {
      const [from, isAll] = [text.startsWith('add') ? this.source : this.target, text.includes('All')];
      const hasAny = isAll ? from.options.some(({ disabled }) => !disabled) : from.selection.keys.size > 0;
      const isIdle = this.#isLocked || !hasAny;
      const run = (): void => this.#transfer(from, isAll ? from.movable : from.selected);
      return { label: this.t(text), classes: this.#buttonClasses(old, `rf-pick-${rf}`, isIdle), path, isIdle, run };
    });
  }

  protected get orderButtons(): ListButton[] {
    return this.#ordering.buttons(this.#isLocked, (old, rf, isIdle) =>
      this.#buttonClasses(old, `rf-ord-${rf}`, isIdle),
    );
  }

  #buttonClasses(old: string, rf: string, isIdle: boolean): string {
    const control = `rich-${this.family}-control`;
    return `${control}-${old} rf-pick-btn ${rf} ${isIdle ? `${control}-disabled rf-pick-btn-dis` : ''}`;
  }

  protected pressButton(_event: Event, { isIdle, run }: ListButton): void {
    prepareAnnouncements(this);
    if (!isIdle) run();
  }

  protected classesOf(
    part: 'list' | 'option' | 'selected' | 'disabled' | 'headings' | 'heading',
    { name }: ItemList,
  ): string {
    const old = `rich-${this.family}-${name}`;
    return {
      list: `${old}-items rf-pick-lst-dcrtn rf-pick-lst-scrl`,
      option: `${old}-row ${old}-cell rf-pick-opt`,
      selected: `${old}-row-selected ${old}-cell-selected rf-pick-sel`,
      disabled: 'rf-pick-opt-dis',
      headings: 'rich-shuttle-list-header rf-pick-hdr',
      heading: 'rich-shuttle-header-tab-cell rf-pick-hdr-c',
    }[part];
  }

  protected nameOf({ name }: ItemList): string {
    const label = this.label ?? (this.isConnected ? this.labels[0]?.textContent?.trim() : undefined);
    return [label, this.t(`${name}Caption`)].filter(Boolean).join(', ');
  }

  protected hasOrder(list: ItemList): boolean {
    return this.orderable && list === this.target && !this.#isLocked;
  }

  protected contentOf(option: Option, column?: ShownColumn): Content {
    return optionContent(option, column, this.renderOption);
  }
}
