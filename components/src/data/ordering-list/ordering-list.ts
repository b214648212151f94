import { OrderingListBase } from '#cdk/ordering-list';
import { OptionSource } from '../../inputs/common/option-source.ts';
import type { Option } from '../../inputs/common/options.ts';
import { prepareAnnouncements } from '../../shared/announce.ts';
import { localeOf } from '../../shared/locale-of.ts';
import { cssLength } from '../css-length.ts';
import { optionContent, type ShownColumn, showColumns } from '../item-list/columns.ts';
import { ItemList } from '../item-list/item-list.ts';
import { type ListButton, Ordering } from '../item-list/ordering.ts';
import { isSameOrder, placeAt } from '../item-list/reorder.ts';
import type { Content } from '../rows.ts';
import { texts } from './texts.ts';

const CLASSES = {
  list: 'rich-ordering-list-items rf-ord-lst-dcrtn rf-ord-lst-scrl',
  option: 'rich-ordering-list-row rich-ordering-list-cell rf-ord-opt',
  selected: 'rich-ordering-list-row-selected rich-ordering-list-cell-selected rf-ord-sel',
  disabled: 'rf-ord-opt-dis',
  headings: 'rich-ordering-list-header rf-ord-hdr',
  heading: 'rich-ordering-list-table-header-cell rf-ord-hdr-c',
};

export default class OrderingList extends OrderingListBase {
  protected readonly t = texts(this);
  /** False in a render that only follows a scroll or the selection, which must not read every option again. */
  protected isStale = true;
  protected shownColumns: ShownColumn[] = [];
  protected readonly list: ItemList = new ItemList('target', {
    updateView: () => super.update(),
    isLocked: () => this.#isLocked,
    move: (move) => this.#ordering.move(move),
    dropLists: () => [this.list],
    dropped: ({ values, selected }, index) => this.#ordering.order(placeAt(values, selected, index)),
  });
  readonly #given = new OptionSource();
  readonly #ordering: Ordering = new Ordering(this.list, this.t, (value) => {
    this.value = value;
    this.#read();
    this.emit('input', value);
    this.emit('change', value);
  });

  override update(): void {
    this.isStale = true;
    super.update();
  }

  protected override connected(): void {
    prepareAnnouncements();
  }

  protected override disconnected(): void {
    this.list.detach();
    this.#given.watch([], () => {});
  }

  protected override willRender(): void {
    if (this.isStale) {
      this.#read();
      this.shownColumns = showColumns(this.columns, localeOf(this));
    }
    this.list.arrange();
    this.isStale = false;
  }

  protected override rendered(): void {
    this.list.attach(this.ref('list'));
    this.#given.watch(this.slotted(), () => this.update());
  }

  /** The options that `value` names come first. With none yet, it is kept for when they arrive. */
  #read(): void {
    const options = this.#given.read(this.options, this.slotted());
    const named = new Set([...this.value.map(String), ...options.all.map(({ value }) => value)]);
    const order = [...named].filter((value) => options.find(value));
    this.list.take(order.map((value) => options.find(value) as Option));
    if (order.length && !isSameOrder(order, this.value)) this.value = order;
  }

  get #isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  protected get cssHeight(): string | undefined {
    return cssLength(this.height);
  }

  protected get buttons(): ListButton[] {
    return this.#ordering.buttons(
      this.#isLocked,
      (old, rf, isIdle) =>
        `rich-ordering-control-${old} rf-ord-btn rf-ord-${rf} ${isIdle ? 'rich-ordering-control-disabled rf-ord-btn-dis' : ''}`,
    );
  }

  protected pressButton(_event: Event, { isIdle, run }: ListButton): void {
    prepareAnnouncements(this);
    if (!isIdle) run();
  }

  protected classesOf(part: keyof typeof CLASSES, _list: ItemList): string {
    return CLASSES[part];
  }

  /** Without either, a `<label>` names it. */
  protected nameOf(_list: ItemList): string | undefined {
    return this.label ?? (this.isConnected && this.labels.length ? undefined : this.caption);
  }

  protected hasOrder(_list: ItemList): boolean {
    return !this.#isLocked;
  }

  protected contentOf(option: Option, column?: ShownColumn): Content {
    return optionContent(option, column, this.renderOption);
  }
}
