import { contains, handleKeys } from '#cdk';
import { TabPanelBase } from '#cdk/tab-panel';
import { rovingKeys } from '../../shared/roving.ts';
import { mayLeave, routeOf, Switcher } from '../switching/switcher.ts';
import { findTarget } from '../switching/targets.ts';
import Tab from '../tab/tab.ts';
import { Overflow } from './overflow.ts';
import { texts } from './texts.ts';

const RF_STATES = { active: 'act', inactive: 'inact', disabled: 'dis' };

interface Header {
  tab: Tab;
  uid: string;
  classes: string;
  slot: string;
  /** The page that shows it, where it is switched by the server. */
  href: string | undefined;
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
  protected readonly t = texts(this);
  protected readonly overflow: Overflow = new Overflow(() => this.update());
  /** Without the script there are no arrow keys, so each link is a stop of the Tab key. */
  protected isLive = false;
  readonly #switcher = new Switcher(this);
  #hadFocus = false;
  #hadButtons = false;
  #arrangedFor: string | undefined;

  /** Shows the tab with that value, or `@first`, `@previous`, `@next` or `@last`. Gives whether it did. */
  switchTo(target: string): boolean {
    this.#arrange(this.value !== this.#arrangedFor);
    return this.#show(
      findTarget(this.headers, this.#active, target, {
        nameOf: ({ value }) => value,
        isUsable: ({ state }) => state !== 'disabled',
        cycles: this.cycle,
      }),
    );
  }

  /** Shows the first usable tab. Gives whether it did. */
  first(): boolean {
    return this.switchTo('@first');
  }

  /** Shows the previous usable tab. Gives whether it did. */
  previous(): boolean {
    return this.switchTo('@previous');
  }

  /** Shows the next usable tab. Gives whether it did. */
  next(): boolean {
    return this.switchTo('@next');
  }

  /** Shows the last usable tab. Gives whether it did. */
  last(): boolean {
    return this.switchTo('@last');
  }

  get #active(): Header | undefined {
    return this.headers.find((header) => header.state === 'active');
  }

  protected override connected(): void {
    this.isLive = true;
    this.listen(this, 'focusout', ({ relatedTarget }: FocusEvent) => {
      if (!contains(this.ref('list'), relatedTarget)) this.state.focused = '';
    });
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    this.#hadFocus = this.ref('list')?.matches(':focus-within') ?? false;
    this.#arrange(changed.has('value'));
  }

  #arrange(hasNewValue: boolean): void {
    const all = this.slotted().filter((child) => child instanceof Tab);
    const values = distinctValues(all);
    const usable = all.filter((tab) => !tab.hidden && !tab.disabled);
    const shown = hasNewValue ? undefined : this.#active;
    const kept = usable.find((tab) => tab.uid === shown?.uid);
    // A tab that is named by its label has a new name when that changes.
    if (kept && shown?.value === this.value) this.value = values.get(kept);
    const active = usable.find((tab) => values.get(tab) === this.value) ?? kept ?? usable[0];
    const stop = usable.find((tab) => tab.uid === this.state.focused) ?? active;
    for (const tab of all) tab.selected = tab === active;
    this.headers = all
      .filter((tab) => !tab.hidden)
      .map((tab) => this.#headerOf(tab, values.get(tab) ?? '', tab === stop));
    this.#arrangedFor = this.value;
  }

  #headerOf(tab: Tab, value: string, isStop: boolean): Header {
    const state = tab.disabled ? 'disabled' : tab.selected ? 'active' : 'inactive';
    const { type, url } = routeOf(tab, this, { value });
    return {
      tab,
      uid: tab.uid,
      classes: `rich-tab-header rich-tabhdr-side-cell rich-tab-${state} rf-tab-hdr rf-tab-hdr-top rf-tab-hdr-${RF_STATES[state]}`,
      slot: this.hasSlot(`label-${value}-${state}`) ? `label-${value}-${state}` : `label-${value}`,
      href: type === 'server' && state === 'inactive' ? url : undefined,
      value,
      label: tab.label,
      state,
      isStop,
    };
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    const list = this.ref('list');
    if (this.#hadFocus && !list?.querySelector(':focus:not([aria-disabled])'))
      list?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    this.#switcher.follow(this.#active?.tab, this.#active?.value ?? '');
    const hasNewButtons = this.overflow.isOver && !this.#hadButtons;
    this.#hadButtons = this.overflow.isOver;
    this.overflow.attach(this.ref('bar'), list);
    if (hasNewButtons || (changed.has('value') && this.value !== undefined))
      this.overflow.reveal(list?.querySelector('[aria-selected="true"]'));
  }

  protected override disconnected(): void {
    this.overflow.attach();
  }

  #mayChoose({ state, value }: Header): boolean {
    if (state !== 'inactive' || !mayLeave(this.#active?.tab)) return false;
    return this.emit('tab-change', { value, previous: this.#active?.value ?? '' });
  }

  #show(header: Header | undefined): boolean {
    if (!header || !this.#mayChoose(header)) return false;
    if (header.href === undefined) this.value = header.value;
    else location.assign(header.href);
    return true;
  }

  protected choose(_event: Event, header: Header): void {
    this.state.focused = '';
    this.#show(header);
  }

  protected follow(event: Event, header: Header): void {
    if (!this.#mayChoose(header)) event.preventDefault();
  }

  /** The list of tabs is no field of a form around it, so its events go no further. */
  protected pick(event: Event): void {
    event.stopPropagation();
    if (event.type !== 'change') return;
    this.switchTo((event.target as HTMLSelectElement).value);
    this.update();
  }

  protected scrollTabs(_event: Event, direction: number): void {
    this.overflow.scroll(direction);
  }

  protected move(event: KeyboardEvent, current: Header): void {
    const go = (header: Header): void => {
      (this.ref('list')?.children[this.headers.indexOf(header)] as HTMLElement | undefined)?.focus();
      // An arrow key never loads another page.
      if (this.activation === 'automatic' && header.href === undefined) this.choose(event, header);
      this.state.focused = header.uid;
    };
    const usable = this.headers.filter(({ state }) => state !== 'disabled');
    const choose = (): void => (event.currentTarget as HTMLElement).click();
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
