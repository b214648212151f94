import { handleKeys } from '#cdk';
import type { Popup } from '../../../shared/popup.ts';
import { rovingKeys } from '../../../shared/roving.ts';
import { TypeAhead } from '../../../shared/type-ahead.ts';
import type { Cell } from '../columns/layout.ts';
import type { Order } from '../model.ts';
import { TableArranging } from './table-arranging.ts';

interface MenuItem {
  label: string;
  role: 'menuitem' | 'menuitemradio' | 'menuitemcheckbox';
  isChecked?: boolean;
  isDisabled?: boolean;
  /** For what is done several times over. */
  staysOpen?: boolean;
  run(event: Event): void;
}

/** The menu of a column. One serves them all. */
export class TableMenu extends TableArranging {
  #openId: string | undefined;
  #popup: Popup | undefined;
  #isOpening = false;
  readonly #typeAhead = new TypeAhead();

  protected get menuCell(): Cell | undefined {
    return this.layout.cells.find(({ id }) => this.extended && id === this.#openId);
  }

  /** In sections. */
  protected menuOf(cell: Cell): MenuItem[][] {
    return [this.#orderItems(cell), this.#placeItems(cell), this.#columnItems()].filter((items) => items.length);
  }

  #orderItems({ column }: Cell): MenuItem[] {
    const sortItem = (order: Order): MenuItem => ({
      label: this.t(`${order}Label`),
      role: 'menuitemradio',
      isChecked: this.orderOf(column) === order,
      run: (event) => {
        const sorts = this.sortsWith(column, order);
        this.chooseSorts(event, sorts);
        if (!event.defaultPrevented) location.assign(this.linkTo(sorts));
      },
    });
    const groupItem: MenuItem = {
      label: this.t('groupLabel'),
      role: 'menuitemcheckbox',
      isChecked: this.groupBy === column.field,
      run: () => {
        Object.assign(this, { groupBy: groupItem.isChecked ? undefined : column.field, collapsedGroups: [], page: 1 });
        this.commitState();
      },
    };
    return [
      ...(column.sortable ? [sortItem('ascending'), sortItem('descending')] : []),
      ...(this.isSelfServing && !this.loadsInRuns ? [groupItem] : []),
    ];
  }

  #placeItems(cell: Cell): MenuItem[] {
    const item = (label: string, isDisabled: boolean, run: () => void): MenuItem => ({
      label,
      role: 'menuitem',
      isDisabled,
      staysOpen: true,
      run,
    });
    return [
      item(this.t('earlierLabel'), !this.neighbourOf(cell, -1), () => this.shift(cell, -1)),
      item(this.t('laterLabel'), !this.neighbourOf(cell, 1), () => this.shift(cell, 1)),
      item(this.t('widerLabel'), cell.colspan > 1, () => this.widen(cell, 2)),
      item(this.t('narrowerLabel'), cell.colspan > 1, () => this.widen(cell, -2)),
    ];
  }

  #columnItems(): MenuItem[] {
    return this.layout.all.map((cell) => ({
      label: cell.column.label,
      role: 'menuitemcheckbox',
      isChecked: cell.isVisible,
      // With no column there would be no menu to bring one back.
      isDisabled: cell.isVisible && this.layout.cells.length === 1,
      staysOpen: cell.id !== this.#openId,
      run: () => this.setVisible(cell, !cell.isVisible),
    }));
  }

  protected async toggleMenu(_event: Event, { id }: Cell): Promise<void> {
    if (this.#openId === id) return this.#close();
    // Most tables have no menu, and need not load what places one.
    const { Popup } = await import('../../../shared/popup.ts');
    this.#popup ??= new Popup();
    this.#openId = id;
    this.#isOpening = true;
    this.update();
  }

  protected pressMenuButtonKey(event: KeyboardEvent, cell: Cell): void {
    handleKeys(event, { ArrowDown: () => this.toggleMenu(event, cell) });
  }

  protected chooseItem(event: Event, item: MenuItem): void {
    if (item.isDisabled) return;
    item.run(event);
    if (!item.staysOpen) this.#close();
  }

  protected pressMenuKey(event: KeyboardEvent): void {
    const [items, current] = [this.#items, event.target as HTMLElement];
    const isHandled = handleKeys(event, {
      ...rovingKeys(items, current, (item) => item.focus()),
      Escape: () => this.#close(),
      Character: ({ key }) => this.#typeAhead.find(key, items, current, (item) => item.textContent ?? '')?.focus(),
    });
    if (isHandled) event.stopPropagation();
    else if (event.key === 'Tab') this.#close();
  }

  get #items(): HTMLElement[] {
    return [...(this.ref('menu')?.querySelectorAll('button') ?? [])];
  }

  #buttonOf(cell: Cell | undefined): HTMLElement | undefined {
    return (cell && this.headingOf(cell)?.querySelector<HTMLElement>('.rich-table-menu-button')) ?? undefined;
  }

  #close(isFocusReturned = true): void {
    const id = this.#openId;
    this.#openId = undefined;
    this.update();
    if (!isFocusReturned) return;
    // The column may be about to be hidden.
    const isStaying = (cell: Cell): boolean => this.arrangement.visible[cell.id] !== false;
    const cells = this.layout.cells.filter(isStaying);
    this.#buttonOf(cells.find((cell) => cell.id === id) ?? cells[0])?.focus();
  }

  protected override connected(): void {
    super.connected();
    const leave = (event: Event): void => {
      const { menuCell } = this;
      if (!menuCell) return;
      const own: unknown[] = [this.ref('menu'), this.#buttonOf(menuCell)];
      if (!event.composedPath().some((at) => own.includes(at))) this.#close(false);
    };
    for (const type of ['pointerdown', 'focusin']) this.listen(document, type, leave, { capture: true });
  }

  protected override disconnected(): void {
    super.disconnected();
    this.#openId = undefined;
    this.#popup?.hide();
  }

  protected override rendered(): void {
    super.rendered();
    this.#popup?.show(this.ref('menu'), this.#buttonOf(this.menuCell), { align: 'end' });
    if (this.#isOpening) this.#items[0]?.focus({ preventScroll: true });
    this.#isOpening = false;
  }
}
