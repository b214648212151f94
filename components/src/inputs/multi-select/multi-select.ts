import { handleKeys, query, targetOf } from '#cdk';
import { MultiSelectBase } from '#cdk/multi-select';
import { localeOf } from '../../shared/locale-of.ts';
import { rovingKeys } from '../../shared/roving.ts';
import { keepFocus, leaves } from '../common/events.ts';
import { OptionList } from '../common/option-list.ts';
import { OptionSource } from '../common/option-source.ts';
import { type Option, toOption } from '../common/options.ts';
import { texts } from './texts.ts';

export default class MultiSelect extends MultiSelectBase {
  protected readonly t = texts(this);
  protected keepFocus = keepFocus;
  protected readonly list = new OptionList(this);
  protected state = this.reactive({ query: '', news: '' });
  readonly #source = new OptionSource();
  #values = new Set<string>();
  /** Whether the children's `selected` attributes still decide, as they do until a value is set. */
  #isPristine = true;
  #preselected: string[] | undefined;

  /** Opens the list, and focuses the field. */
  show(): void {
    if (this.isLocked) return;
    this.focus();
    this.#narrow();
  }

  /** Closes the list. */
  hide(): void {
    this.list.close();
    this.state.query = '';
  }

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  protected get isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  /** A value that no option has is kept and shown, since its option may yet arrive. */
  protected get chosen(): Option[] {
    return [...this.#values].map((value) => this.#source.find(value) ?? toOption(value));
  }

  protected get nativeOptions(): Option[] {
    return [...this.#source.all, ...this.chosen.filter(({ value }) => !this.#source.find(value))];
  }

  protected get summary(): string {
    const names = new Intl.ListFormat(localeOf(this)).format(this.chosen.map(({ label }) => String(label)));
    return names && this.t('chosenLabel', { names });
  }

  protected override validate(): string | undefined {
    return this.value.length > (this.max ?? Infinity) ? this.t('maxMessage', { count: this.max }) : undefined;
  }

  protected override wasReset(): void {
    this.hide();
    this.#isPristine = true;
    this.#preselected = this.value;
  }

  protected override connected(): void {
    // Until now it was a native select.
    const native = query<HTMLSelectElement>(this, '.rich-multiselect-native');
    if (native && [...native.options].some(({ selected, defaultSelected }) => selected !== defaultSelected)) {
      this.value = [...native.selectedOptions].map(({ value }) => value);
      this.#isPristine = false;
    }
    if (native?.matches(':focus')) void this.updateComplete.then(() => this.focus());
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    const { preselected } = this.#source.read(this.options, this.slotted());
    if (!Array.isArray(this.value))
      throw new TypeError(
        `A multiple select's value is a list, such as ["a", "b"], not ${JSON.stringify(this.value)}.`,
      );
    this.#isPristine &&=
      !this.hasAttribute('value') &&
      (this.value === this.#preselected || (!this.value.length && !changed.get('value')));
    if (this.#isPristine && preselected.length) this.value = this.#preselected = preselected;
    this.#values = new Set(this.value.map(String));
    if (this.isLocked) this.hide();
    if (changed.has('options') && this.list.isOpen) this.#narrow();
    this.list.arrange();
  }

  protected override rendered(): void {
    this.#source.watch(this.slotted(), () => this.update());
    this.list.place(this.ref('box'), (name) => this.ref(name));
  }

  protected override disconnected(): void {
    this.#source.watch([], () => this.update());
    this.list.disconnect();
  }

  protected isChosen({ value }: Option): boolean {
    return this.#values.has(value);
  }

  protected isUnavailable(option: Option): boolean {
    return Boolean(option.disabled) || (this.#values.size >= (this.max ?? Infinity) && !this.isChosen(option));
  }

  protected holdFocus(event: Event): void {
    if (targetOf(event) !== this.ref('field')) keepFocus(event);
  }

  protected browse(event: Event): void {
    if (event.defaultPrevented) return;
    if (!this.list.isOpen) this.show();
    else if (targetOf(event) !== this.ref('field')) this.hide();
  }

  protected leave(event: FocusEvent): void {
    if (leaves(this, event)) this.hide();
  }

  protected takeText(event: Event): void {
    this.state.query = (event.target as HTMLInputElement).value;
    this.#narrow();
    if (this.state.query.trim()) this.list.activate(this.list.first);
    this.state.news = this.list.isShown ? '' : this.t('emptyLabel');
  }

  protected pick(_event: Event, option: Option): void {
    if (!this.isUnavailable(option)) this.#toggle(option);
    else if (!option.disabled) this.state.news = this.t('maxMessage', { count: this.max });
    const wasNarrowed = Boolean(this.state.query);
    this.state.query = '';
    const { all } = this.#source;
    const index = all.findIndex(({ value }) => value === option.value);
    if (wasNarrowed) this.list.open(all, index);
    else this.list.activate(index);
  }

  protected discard(event: Event, option: Option): void {
    // Tells `browse` that the click was for this button.
    event.preventDefault();
    this.focus();
    this.#toggle(option);
  }

  protected press(event: KeyboardEvent): void {
    if (this.readonly) return;
    const { list } = this;
    const { current, isOpen } = list;
    const isEmpty = !this.state.query;
    const last = this.chosen.at(-1);
    const move = (key: 'ArrowDown' | 'ArrowUp') => (): void => {
      if (!isOpen) this.show();
      list.move(key);
    };
    const jump = (key: 'PageDown' | 'PageUp' | 'Home' | 'End') => (): unknown =>
      list.isShown && (isEmpty || key.startsWith('Page')) && list.move(key);
    handleKeys(event, {
      ArrowDown: move('ArrowDown'),
      ArrowUp: move('ArrowUp'),
      ...Object.fromEntries((['PageDown', 'PageUp', 'Home', 'End'] as const).map((key) => [key, jump(key)])),
      'Alt+ArrowDown': () => this.show(),
      'Alt+ArrowUp': () => this.hide(),
      Escape: () => isOpen && this.hide(),
      Enter: () => (current ? this.pick(event, current) : isOpen),
      Space: () => isEmpty && (current ? this.pick(event, current) : this.show()),
      Backspace: () => isEmpty && last !== undefined && !event.repeat && this.#toggle(last),
      ArrowBack: () => isEmpty && this.#stops.at(-2)?.focus(),
    });
  }

  protected pressOnChip(event: KeyboardEvent, option: Option): void {
    const moves = rovingKeys(this.#stops, targetOf(event) as HTMLElement, (stop) => stop.focus(), {
      orientation: 'horizontal',
      wrap: false,
    });
    const discard = (): void => this.discard(event, option);
    handleKeys(event, { ...moves, Backspace: discard, Delete: discard, Escape: () => this.focus() });
  }

  /** The chips' buttons, then the field. */
  get #stops(): HTMLElement[] {
    return [...(this.ref('values')?.querySelectorAll<HTMLElement>('button, input') ?? [])];
  }

  #narrow(): void {
    this.list.open(this.#source.matching(this.state.query.trim()));
  }

  #toggle({ value, label: name }: Option): void {
    const wasChosen = this.#values.delete(value);
    if (!wasChosen) this.#values.add(value);
    this.value = [...this.#values];
    this.state.news = this.t(wasChosen ? 'removedLabel' : 'addedLabel', { name });
    this.emit('input', this.value);
    this.emit('change', this.value);
  }
}
