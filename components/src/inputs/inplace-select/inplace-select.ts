import { handleKeys, query } from '#cdk';
import { InplaceSelectBase } from '#cdk/inplace-select';
import { TypeAhead } from '../../shared/type-ahead.ts';
import { EditEvent } from '../common/edit-event.ts';
import { keepFocus, leaves } from '../common/events.ts';
import { OptionList } from '../common/option-list.ts';
import { OptionSource } from '../common/option-source.ts';
import { type Option, toOption } from '../common/options.ts';
import { texts } from './texts.ts';

export default class InplaceSelect extends InplaceSelectBase {
  protected readonly t = texts(this);
  protected keepFocus = keepFocus;
  protected readonly list = new OptionList(this);
  protected state = this.reactive({ isEditing: false, isChanged: false, draft: '' });
  readonly #source = new OptionSource();
  readonly #typeAhead = new TypeAhead();
  /** Whether the next click belongs to the event that started the edit, and so must not close the list. */
  #isOpening = false;
  readonly #editEvent = new EditEvent(this, (event) => {
    if (this.state.isEditing) return;
    this.#isOpening = /^(?:click|focus(?:in)?|(?:mouse|pointer)\w+)$/.test(event.type);
    this.edit();
  });
  /** Whether a child's `selected` attribute still decides, as it does until there is a value. */
  #isPristine = true;
  #initial = '';

  /** Focuses the text and starts an edit. */
  edit(): void {
    if (this.isDisabled || this.readonly) return;
    if (!this.state.isEditing) Object.assign(this.state, { isEditing: true, draft: this.value });
    this.focus();
    if (this.openOnEdit) this.#open();
  }

  /** Makes the draft the value. */
  save(): void {
    if (!this.state.isEditing) return;
    const { draft } = this.state;
    this.#end();
    if (draft === this.value) return;
    this.value = draft;
    this.state.isChanged = draft !== (this.getAttribute('value') ?? this.#initial);
    this.emit('change', draft);
  }

  /** Drops the draft. */
  cancel(): void {
    if (!this.state.isEditing) return;
    this.#end();
    this.emit('edit-cancel');
  }

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  /** A value that no option has is kept and shown, since its option may yet arrive. */
  protected get shown(): Option | undefined {
    const value = this.state.isEditing ? this.state.draft : this.value;
    return this.#source.find(value) ?? (value ? toOption(value) : undefined);
  }

  protected get nativeOptions(): Option[] {
    const missing = this.#source.find(this.value) ? [] : [this.shown ?? { value: '', label: this.t('placeholder') }];
    return [...missing, ...this.#source.all];
  }

  protected override wasReset(): void {
    this.#end();
    this.state.isChanged = false;
    this.#isPristine = true;
  }

  protected override connected(): void {
    // Until now it was a native select.
    const native = query<HTMLSelectElement>(this, '.rich-inplace-select-native');
    if (native && !native.selectedOptions[0]?.defaultSelected) this.value = native.value;
    if (native?.matches(':focus')) void this.updateComplete.then(() => this.focus());
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    const { preselected } = this.#source.read(this.options, this.slotted());
    this.#isPristine &&= !this.value && !this.hasAttribute('value');
    if (this.#isPristine) this.value = this.#initial = preselected[0] ?? '';
    if (this.isDisabled || this.readonly) this.#end();
    if (changed.has('value')) this.state.draft = this.value;
    if (changed.has('options') && this.list.isOpen) this.#open();
    this.list.arrange();
  }

  protected override rendered(): void {
    this.#source.watch(this.slotted(), () => this.update());
    this.#editEvent.follow(this.editEvent);
    this.list.place(this.ref('box'), (name) => this.ref(name));
  }

  protected override disconnected(): void {
    this.#source.watch([], () => this.update());
    this.list.disconnect();
  }

  protected isChosen({ value }: Option): boolean {
    return value === (this.shown?.value ?? '');
  }

  protected toggle(): void {
    const isOpening = this.#isOpening;
    this.#isOpening = false;
    if (!this.state.isEditing || isOpening) return;
    if (this.list.isOpen) this.list.close();
    else this.#open();
  }

  protected pick(_event: Event, option: Option): void {
    if (option.disabled) return;
    this.#draft(option);
    if (this.saveOnSelect) this.save();
  }

  protected saveOrReport(): void {
    this.#draft(this.list.current);
    this.save();
  }

  protected leave(event: FocusEvent): void {
    if (!leaves(this, event)) return;
    this.list.close();
    if (this.saveOnBlur) this.save();
    // With buttons the draft waits for one. Another window has not taken the focus from it for good.
    else if (!this.showControls && document.hasFocus()) this.cancel();
  }

  protected press(event: KeyboardEvent): void {
    if (this.readonly) return;
    const { list } = this;
    const { isOpen, current } = list;
    const open = (): void => {
      this.edit();
      this.#open();
    };
    const seek = (): void => {
      if (!isOpen) open();
      const enabled = list.options.filter(({ disabled }) => !disabled);
      const found = this.#typeAhead.find(event.key, enabled, list.current, ({ label }) => label);
      if (found) list.activate(list.options.indexOf(found));
    };
    const moves = (['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Home', 'End'] as const).map((key) => [
      key,
      () => (isOpen ? list.move(key) : key.startsWith('Arrow') && open()),
    ]);
    handleKeys(event, {
      ...Object.fromEntries(moves),
      'Alt+ArrowDown': open,
      F2: () => this.edit(),
      Enter: () => (this.state.isEditing ? this.saveOrReport() : this.edit()),
      Space: () => (this.#typeAhead.isTyping ? seek() : current ? this.pick(event, current) : open()),
      Escape: () => this.state.isEditing && this.cancel(),
      Tab: () => {
        this.#draft(current);
        return false;
      },
      Character: seek,
    });
  }

  #open(): void {
    const { all } = this.#source;
    this.list.open(
      all,
      all.findIndex(({ value, disabled }) => value === this.state.draft && !disabled),
    );
  }

  #draft(option: Option | undefined): void {
    this.list.close();
    this.#typeAhead.reset();
    if (!option || option.value === this.state.draft) return;
    this.state.draft = option.value;
    this.emit('input', option.value);
  }

  #end(): void {
    this.state.isEditing = false;
    this.list.close();
  }
}
