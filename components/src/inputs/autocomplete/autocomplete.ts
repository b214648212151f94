import { handleKeys } from '#cdk';
import { AutocompleteBase } from '#cdk/autocomplete';
import { fillIn } from '../../shared/fill-in.ts';
import { fold } from '../../shared/fold.ts';
import { Popup } from '../../shared/popup.ts';
import { rovingKeys } from '../../shared/roving.ts';
import { keepFocus } from '../common/events.ts';
import { type Option, toOption } from '../common/options.ts';
import { filterOptions, splitAtMatch } from './suggestions.ts';

export default class Autocomplete extends AutocompleteBase {
  protected keepFocus = keepFocus;
  protected state = this.reactive({
    isOpen: false,
    phase: 'ready' as 'ready' | 'loading' | 'failed',
    query: '',
    suggestions: [] as Option[],
    active: -1,
  });
  readonly #popup = new Popup();
  /** What the user typed or picked. It is shown until a script sets another value. */
  #entered: { text: string; value: string } | undefined;
  /** The value before the edits that `change` has yet to tell of. */
  #uncommittedFrom: string | undefined;
  #request: AbortController | undefined;
  #scrolledTo: string | undefined;

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  /** With no script and no list, nothing could turn a typed label into a value. */
  protected get isHeldBack(): boolean {
    return !this.isLive && this.strict && !this.options.length;
  }

  protected get known(): Option[] {
    return this.options.map(toOption);
  }

  protected get text(): string {
    if (this.#entered?.value === this.value) return this.#entered.text;
    // With no script, the form submits the field's own text.
    if (!this.strict || !this.value || !(this.isLive || this.isHeldBack)) return this.value;
    return this.known.find(({ value }) => value === this.value)?.label ?? this.valueLabel ?? this.value;
  }

  protected get hasList(): boolean {
    return this.state.isOpen && this.state.suggestions.length > 0;
  }

  protected get activeId(): string | undefined {
    return this.hasList && this.state.active >= 0 ? `${this.uid}-option-${this.state.active}` : undefined;
  }

  protected get status(): string {
    const { isOpen, phase, suggestions } = this.state;
    if (!isOpen) return '';
    if (phase !== 'ready') return phase === 'loading' ? this.loadingLabel : this.errorLabel;
    return suggestions.length ? fillIn(this.countLabel, { count: suggestions.length }) : this.emptyLabel;
  }

  protected override validate(): string | undefined {
    return this.strict && !this.value && this.text ? this.strictMessage : undefined;
  }

  protected override wasReset(): void {
    this.#entered = undefined;
    this.#uncommittedFrom = undefined;
    this.#close();
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    if (this.#entered?.value !== this.value) this.#entered = undefined;
    if (this.isDisabled || this.readonly) this.#close();
    // A page may answer `input` with new options.
    if (changed.has('options') && this.state.isOpen && !this.loader) this.#suggest(this.state.query);
  }

  protected override rendered(): void {
    if (this.state.isOpen) this.#popup.show(this.ref('popup'), this.ref('box'));
    else this.#popup.hide();
    if (this.activeId !== this.#scrolledTo)
      this.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    this.#scrolledTo = this.activeId;
  }

  protected override disconnected(): void {
    this.#close();
    this.#popup.hide();
  }

  protected partsOf({ label }: Option): ReturnType<typeof splitAtMatch> {
    return splitAtMatch(label, this.state.query);
  }

  protected takeText(event: Event): void {
    const field = event.target as HTMLInputElement;
    const text = field.value;
    // With no focus, it was typed before the script loaded, where the browser's list offered the values.
    const isTyping = field.matches(':focus');
    const listed = this.strict && !isTyping && this.known.find(({ value }) => value === text);
    if (listed) this.#enter(listed.label, listed.value);
    else this.#enter(text, this.strict ? (this.#optionNamed(text)?.value ?? '') : text);
    if (!isTyping) this.#commit();
    else if (text.trim().length >= this.minChars) this.#suggest(text.trim(), this.delay);
    else this.#close();
  }

  protected pick(_event: Event, option: Option): void {
    if (option.disabled) return;
    this.#close();
    this.#enter(this.strict ? option.label : option.value, option.value);
    this.emit('option-select', option);
    this.#commit();
  }

  protected toggle(): void {
    this.focus();
    if (this.state.isOpen) this.#close();
    else this.#browse();
  }

  protected leave(): void {
    this.#close();
    this.#commit();
  }

  protected press(event: KeyboardEvent): void {
    if (this.readonly) return;
    const { isOpen, suggestions, active } = this.state;
    const current = this.hasList ? suggestions[active] : undefined;
    const move = (key: 'ArrowDown' | 'ArrowUp') => (): void => {
      if (!isOpen) this.#browse();
      const enabled = this.state.suggestions.filter(({ disabled }) => !disabled);
      const go = (option: Option): void => {
        this.state.active = this.state.suggestions.indexOf(option);
      };
      rovingKeys(enabled, current, go)[key]?.(event);
    };
    const backToText = (): boolean => {
      this.state.active = -1;
      return false;
    };
    handleKeys(event, {
      ArrowDown: move('ArrowDown'),
      ArrowUp: move('ArrowUp'),
      'Alt+ArrowDown': () => isOpen || this.#browse(),
      'Alt+ArrowUp': () => this.#close(),
      ArrowLeft: backToText,
      ArrowRight: backToText,
      Home: backToText,
      End: backToText,
      Escape: () => isOpen && this.#close(),
      Enter: () => {
        if (current) return this.pick(event, current);
        this.leave();
        return false;
      },
      Tab: () => {
        if (current) this.pick(event, current);
        return false;
      },
    });
  }

  #optionNamed(text: string): Option | undefined {
    const wanted = fold(text.trim());
    return (this.loader ? this.state.suggestions : this.known).find(
      (one) => !one.disabled && fold(one.label) === wanted,
    );
  }

  #enter(text: string, value: string): void {
    this.#uncommittedFrom ??= this.value;
    this.#entered = { text, value };
    this.value = value;
    this.update();
    this.emit('input', value);
  }

  #commit(): void {
    const from = this.#uncommittedFrom ?? this.value;
    this.#uncommittedFrom = undefined;
    if (from !== this.value) this.emit('change', this.value);
  }

  /** Opens the list with no typing. A finished choice does not narrow it, or there would be no other to see. */
  #browse(): void {
    const isChosen = !this.loader && this.known.some(({ value }) => value === this.value);
    this.#suggest(isChosen ? '' : this.text.trim());
  }

  #close(): void {
    this.#request?.abort();
    Object.assign(this.state, { isOpen: false, active: -1 });
  }

  #suggest(query: string, delay = 0): void {
    this.#request?.abort();
    if (!this.loader) {
      this.#show(query, filterOptions(this.known, query, this.match));
      return;
    }
    if (!this.state.isOpen) this.state.suggestions = [];
    Object.assign(this.state, { isOpen: true, phase: 'loading', active: -1 });
    this.#request = new AbortController();
    const { signal } = this.#request;
    setTimeout(() => signal.aborted || this.#load(query, signal), delay);
  }

  async #load(query: string, signal: AbortSignal): Promise<void> {
    try {
      const options = (await this.loader?.({ query, limit: this.limit }, signal)) ?? [];
      if (signal.aborted) return;
      this.#show(query, options.map(toOption));
      const named = this.strict && !this.value && this.#optionNamed(this.text);
      if (named) this.#enter(this.text, named.value);
    } catch (error) {
      if (signal.aborted) return;
      Object.assign(this.state, { phase: 'failed', suggestions: [] });
      this.emit('load-error', error);
    }
  }

  #show(query: string, options: Option[]): void {
    Object.assign(this.state, {
      isOpen: true,
      phase: 'ready',
      query,
      suggestions: options.slice(0, this.limit),
      active: -1,
    });
  }
}
