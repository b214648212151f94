import { handleKeys } from '#cdk';
import { TabPanelBase } from '#cdk/tab-panel';
import { rovingKeys } from '../../shared/roving.ts';
import Tab from '../tab/tab.ts';

interface Header {
  uid: string;
  value: string;
  label: string | undefined;
  state: 'active' | 'inactive' | 'disabled';
  /** Whether the Tab key stops here. */
  isStop: boolean;
}

export default class TabPanel extends TabPanelBase {
  protected headers: Header[] = [];
  /** The tab that the arrow keys have moved to, while the focus is in the row. */
  protected state = this.reactive({ focused: '' });
  #hadFocus = false;

  get #active(): Header | undefined {
    return this.headers.find((header) => header.state === 'active');
  }

  protected override connected(): void {
    this.listen(this, 'focusout', ({ relatedTarget }: FocusEvent) => {
      if (!this.ref('list')?.contains(relatedTarget as Node | null)) this.state.focused = '';
    });
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    this.#hadFocus = this.ref('list')?.matches(':focus-within') ?? false;
    const all = this.slotted().filter((child) => child instanceof Tab);
    const values = distinctValues(all);
    const usable = all.filter((tab) => !tab.hidden && !tab.disabled);
    const shown = changed.has('value') ? undefined : this.#active;
    const kept = usable.find((tab) => tab.uid === shown?.uid);
    // A tab that is named by its label has a new name when that changes.
    if (kept && shown?.value === this.value) this.value = values.get(kept);
    const active = usable.find((tab) => values.get(tab) === this.value) ?? kept ?? usable[0];
    const stop = usable.find((tab) => tab.uid === this.state.focused) ?? active;
    for (const tab of all) tab.selected = tab === active;
    this.headers = all
      .filter((tab) => !tab.hidden)
      .map((tab) => ({
        uid: tab.uid,
        value: values.get(tab) ?? '',
        label: tab.label,
        state: tab.disabled ? 'disabled' : tab.selected ? 'active' : 'inactive',
        isStop: tab === stop,
      }));
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    const list = this.ref('list');
    if (this.#hadFocus && !list?.querySelector(':focus:not([aria-disabled])'))
      list?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    if (!list || !changed.has('value') || this.value === undefined) return;
    // Not scrollIntoView, which would move the page as well.
    const [row, tab] = [list, list.querySelector('[aria-selected="true"]') ?? list].map((one) =>
      one.getBoundingClientRect(),
    ) as [DOMRect, DOMRect];
    list.scrollLeft += Math.min(0, tab.left - row.left) || Math.max(0, tab.right - row.right);
  }

  protected choose(_event: Event, { state, value }: Header): void {
    this.state.focused = '';
    if (state !== 'inactive') return;
    const previous = this.#active?.value ?? '';
    if (this.emit('tab-change', { value, previous })) this.value = value;
  }

  protected move(event: KeyboardEvent, current: Header): void {
    const go = (header: Header): void => {
      (this.ref('list')?.children[this.headers.indexOf(header)] as HTMLElement | undefined)?.focus();
      if (this.activation === 'automatic') this.choose(event, header);
      this.state.focused = header.uid;
    };
    const usable = this.headers.filter(({ state }) => state !== 'disabled');
    const choose = (): void => this.choose(event, current);
    handleKeys(event, {
      ...rovingKeys(usable, current, go, { orientation: 'horizontal' }),
      Enter: choose,
      Space: choose,
    });
  }
}

/** Each tab's value, or its label. A repeated one is numbered, so that every tab can be chosen. */
function distinctValues(tabs: Tab[]): Map<Tab, string> {
  const counts = new Map<string, number>();
  return new Map(
    tabs.map((tab) => {
      const value = tab.value ?? tab.label ?? 'tab';
      const count = (counts.get(value) ?? 0) + 1;
      counts.set(value, count);
      return [tab, count > 1 ? `${value}-${count}` : value];
    }),
  );
}
