import { elementById, type Html, handleKeys, unsafeHtml } from '#cdk';
import { AutocompleteBase } from '#cdk/autocomplete';
import { fillTemplate, templateIn } from '../../shared/fill-template.ts';
import { fold } from '../../shared/fold.ts';
import { Edits } from '../common/edits.ts';
import { keepFocus } from '../common/events.ts';
import { OptionList } from '../common/option-list.ts';
import { OptionSource } from '../common/option-source.ts';
import { type Option, toOption } from '../common/options.ts';
import { Answer, urlLoader } from './remote-options.ts';
import { entriesOf, type SuggestionLoader, splitAtLastToken, splitAtMatch } from './suggestions.ts';
import { texts } from './texts.ts';

export default class Autocomplete extends AutocompleteBase {
  protected readonly t = texts(this);
  protected keepFocus = keepFocus;
  protected readonly list = new OptionList(this);
  protected state = this.reactive({
    phase: 'ready' as 'ready' | 'loading' | 'failed',
    query: '',
    /** Whether the rest of the active suggestion follows the text, selected. */
    isFilling: false,
  });
  readonly #edits = new Edits<string>(this, (type, value) => type === 'change' && this.emit(type, value));
  readonly #own = new OptionSource();
  readonly #loaded = new OptionSource();
  readonly #answer = new Answer();
  /** The values that a loader has offered or a script has set: with `tokens`, those that `strict` allows. */
  readonly #offered = new Set<string>();
  #request: AbortController | undefined;

  /** Opens the list for the text as it stands, and focuses the field. */
  show(): void {
    if (this.isDisabled || this.readonly) return;
    this.focus();
    // A finished choice does not narrow the list, or there would be no other to see.
    const isChosen = !this.#loader && this.#options.find(this.#isByValue ? this.value : this.#typed.last);
    this.#suggest(isChosen ? '' : this.#typed.last.trim());
  }

  /** Closes the list. */
  hide(): void {
    this.#request?.abort();
    this.state.isFilling = false;
    this.list.close();
  }

  /** Forgets what `cache` has kept, so that the loader is asked again. */
  refresh(): void {
    this.#answer.forget();
    if (this.list.isOpen) this.#suggest(this.state.query);
  }

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  /** With no script and no list, nothing could turn a typed label into a value. */
  protected get isHeldBack(): boolean {
    return !this.isLive && this.#isByValue && !this.options.length;
  }

  protected get known(): Option[] {
    return this.#options.all;
  }

  protected get text(): string {
    const typed = this.#edits.text;
    if (typed !== undefined) return typed;
    // With no script, the form submits the field's own text.
    if (!this.#isByValue || !this.value || !(this.isLive || this.isHeldBack)) return this.value;
    return this.#options.find(this.value)?.label ?? this.valueLabel ?? this.value;
  }

  protected get shownText(): string {
    return this.text + this.#completion;
  }

  protected get status(): string {
    const { isOpen, options } = this.list;
    if (!isOpen) return '';
    if (this.state.phase !== 'ready') return this.t(this.state.phase === 'loading' ? 'loadingLabel' : 'errorLabel');
    return options.length ? this.t('countLabel', { count: options.length }) : this.t('emptyLabel');
  }

  get #options(): OptionSource {
    return this.#own.read(this.options);
  }

  get #loader(): SuggestionLoader | undefined {
    return this.loader ?? (this.url ? urlLoader(this.url) : undefined);
  }

  /** Whether the field shows an option's label, and the form gets its value. */
  get #isByValue(): boolean {
    return this.strict && !this.tokens;
  }

  get #typed(): ReturnType<typeof splitAtLastToken> {
    return splitAtLastToken(this.text, this.tokens ?? '');
  }

  get #completion(): string {
    const option = this.state.isFilling ? this.list.current : undefined;
    const { before, match, after } = splitAtMatch(option ? this.#textOf(option) : '', this.#typed.last);
    return match && !before ? after : '';
  }

  protected override validate(): string | undefined {
    if (!this.strict) return undefined;
    const isStrange = (entry: string): boolean => {
      const option = this.#options.find(entry);
      return !this.#offered.has(entry) && (!option || Boolean(option.disabled));
    };
    const isTyped = this.#edits.text !== undefined;
    const isWrong = this.tokens
      ? isTyped && entriesOf(this.value, this.tokens).some(isStrange)
      : !this.value && this.text;
    return isWrong ? this.t('strictMessage') : undefined;
  }

  protected override wasReset(): void {
    this.#edits.reset();
    this.hide();
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    this.#edits.follow();
    if (this.tokens && this.#edits.text === undefined) {
      for (const entry of entriesOf(this.value, this.tokens)) this.#offered.add(entry);
    }
    if (this.isDisabled || this.readonly) this.hide();
    if (['loader', 'url', 'cache', 'limit'].some((name) => changed.has(name))) this.#answer.forget();
    // Now, and not while the user waits for the list.
    if (changed.has('options') && this.isLive) this.#own.read(this.options);
    // A page may answer `input` with new options.
    if (changed.has('options') && this.list.isOpen && !this.#loader) this.#suggest(this.state.query);
    this.list.arrange();
  }

  protected override rendered(): void {
    this.list.place(this.ref('box'), (name) => this.ref(name));
    if (this.#completion)
      this.ref<HTMLInputElement>('field')?.setSelectionRange(this.text.length, this.shownText.length);
  }

  protected override disconnected(): void {
    this.hide();
    this.list.disconnect();
  }

  protected partsOf({ label }: Option): ReturnType<typeof splitAtMatch> {
    return splitAtMatch(label, this.state.query);
  }

  protected contentOf(option: Option): string | Html {
    if (this.renderOption) return this.renderOption(option, this.state.query);
    const named = elementById(this, this.optionTemplate ?? '');
    const template = templateIn(named ? [named] : []);
    if (!template) console.warn(`The option template "${this.optionTemplate}" is not the id of a <template>.`);
    return template ? unsafeHtml(fillTemplate(template, { ...option })) : option.label;
  }

  protected takeText(event: Event): void {
    const field = event.target as HTMLInputElement;
    const text = field.value;
    const { inputType = '', isComposing } = event as Partial<InputEvent>;
    // With no focus, it was typed before the script loaded, where the browser's list offered the values.
    const isTyping = field.matches(':focus');
    const listed = this.#isByValue && !isTyping && this.#options.find(text);
    if (listed) this.#enter(listed.label, listed.value);
    else this.#enter(text, this.#isByValue ? (this.#optionNamed(text)?.value ?? '') : text);
    this.state.isFilling =
      this.autofill && inputType.startsWith('insert') && !isComposing && field.selectionStart === text.length;
    const query = this.#typed.last.trim();
    if (!isTyping) this.#edits.commit();
    else if (query.length >= this.minChars) this.#suggest(query, this.delay);
    else this.hide();
  }

  protected pick(_event: Event, option: Option): void {
    if (option.disabled) return;
    const text = (this.tokens ? this.#typed.head : '') + this.#textOf(option);
    this.hide();
    this.#enter(text, this.#isByValue ? option.value : text);
    this.emit('option-select', option);
    this.#edits.commit();
    // The completion was selected, and the field already has the same text.
    this.ref<HTMLInputElement>('field')?.setSelectionRange(text.length, text.length);
  }

  protected toggle(): void {
    this.focus();
    if (this.list.isOpen) this.hide();
    else this.show();
  }

  protected leave(event: Event): void {
    const { current } = this.list;
    // What the user sees in the field is what stays.
    if (current && this.#completion) this.pick(event, current);
    this.hide();
    this.#edits.commit();
  }

  protected press(event: KeyboardEvent): void {
    if (this.readonly) return;
    const { list } = this;
    const { isOpen, current } = list;
    const move = (key: 'ArrowDown' | 'ArrowUp') => (): void => {
      if (!isOpen) this.show();
      if (isOpen || list.active < 0) list.move(key);
    };
    const backToText = (): boolean => {
      if (current && this.#completion) this.pick(event, current);
      list.activate(-1);
      return false;
    };
    handleKeys(event, {
      ArrowDown: move('ArrowDown'),
      ArrowUp: move('ArrowUp'),
      PageDown: () => list.isShown && list.move('PageDown'),
      PageUp: () => list.isShown && list.move('PageUp'),
      'Alt+ArrowDown': () => isOpen || this.show(),
      'Alt+ArrowUp': () => this.hide(),
      ArrowLeft: backToText,
      ArrowRight: backToText,
      Home: backToText,
      End: backToText,
      Escape: () => isOpen && this.hide(),
      Enter: () => {
        if (current) return this.pick(event, current);
        this.leave(event);
        return false;
      },
      Tab: () => {
        if (current) this.pick(event, current);
        return false;
      },
    });
  }

  #textOf({ label, value }: Option): string {
    return this.#isByValue ? label : value;
  }

  #optionNamed(text: string): Option | undefined {
    const wanted = fold(text.trim());
    const candidates = this.#loader ? this.list.options : this.#options.matching(wanted, 'start');
    return candidates.find((one) => !one.disabled && fold(one.label) === wanted);
  }

  /** `input` tells of every key, even where the value stays empty. */
  #enter(text: string, value: string): void {
    this.#edits.enter(value, text);
    this.emit('input', value);
  }

  #suggest(query: string, delay = 0): void {
    this.#request?.abort();
    const kept = this.#answer.covering(query);
    if (kept || !this.#loader) {
      this.#show(query, this.#filter(kept ? this.#loaded.read(kept) : this.#options, query));
      return;
    }
    this.list.open(this.list.isOpen ? this.list.options : []);
    this.state.phase = 'loading';
    this.#request = new AbortController();
    const { signal } = this.#request;
    setTimeout(() => signal.aborted || this.#load(query, signal), delay);
  }

  #filter(source: OptionSource, query: string): Option[] {
    const { filter } = this;
    return filter ? source.all.filter((option) => filter(option, query)) : source.matching(query, this.match);
  }

  async #load(query: string, signal: AbortSignal): Promise<void> {
    try {
      const isOnce = this.cache === 'once';
      const request = isOnce ? { query: '', limit: Number.MAX_SAFE_INTEGER } : { query, limit: this.limit };
      const given = (await this.#loader?.(request, signal)) ?? [];
      if (signal.aborted) return;
      // An answer that fills the limit may lack some.
      if (this.cache !== 'none' && given.length < request.limit) this.#answer.keep(request.query, given);
      this.#show(query, isOnce ? this.#filter(this.#loaded.read(given), query) : given.map(toOption));
      const named = this.#isByValue && !this.value && this.#optionNamed(this.text);
      if (named) this.#enter(this.text, named.value);
    } catch (error) {
      if (signal.aborted) return;
      this.state.phase = 'failed';
      this.list.open([]);
      this.emit('load-error', error);
    }
  }

  #show(query: string, options: Option[]): void {
    const { list } = this;
    Object.assign(this.state, { phase: 'ready', query });
    list.open(options.slice(0, this.limit));
    if (this.tokens && this.#loader)
      for (const { value, disabled } of list.options) if (!disabled) this.#offered.add(value);
    if (!this.selectFirst && !this.state.isFilling) return;
    list.activate(list.first);
    if (!this.selectFirst && !this.#completion) list.activate(-1);
  }
}
