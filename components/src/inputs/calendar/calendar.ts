import { handleKeys } from '#cdk';
import { CalendarBase } from '#cdk/calendar';
import { fillIn } from '../../shared/fill-in.ts';
import { localeOf } from '../../shared/locale-of.ts';
import { Popup } from '../../shared/popup.ts';
import { DateLocale } from './date-locale.ts';
import { addDays, addMonths, asDate, clampDate, FIRST_DATE, LAST_DATE, monthOf, startOfWeek, today } from './dates.ts';
import { type Day, type MonthGrid, monthGrid } from './month-grid.ts';

export default class Calendar extends CalendarBase {
  /** `cursor` is the day that takes the focus. Its month is the one shown. */
  protected state = this.reactive({ cursor: FIRST_DATE });
  protected today = '';
  protected localeTag = 'en';
  readonly #popup = new Popup();
  /** What the user typed, and what it meant. It is shown until it is tidied, or a script sets another value. */
  #typed: { text: string; value: string } | undefined;
  /** The value before the edits that `change` has yet to tell of. */
  #uncommittedFrom: string | undefined;
  #wantsFocus = false;
  #wasOpen = false;

  /** Focuses the field, or a day of an inline calendar. */
  override focus(options?: FocusOptions): void {
    (this.inline ? this.#cursorCell : this.control)?.focus(options);
  }

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  protected get isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  protected get canClear(): boolean {
    return Boolean(this.value) && !this.required && !this.isLocked;
  }

  protected get text(): string {
    if (this.#typed?.value === this.value) return this.#typed.text;
    return this.isLive && asDate(this.value) ? this.#locale.write(this.value, 'field') : this.value;
  }

  protected get hint(): string {
    return this.placeholder ?? this.#locale.pattern;
  }

  protected get grid(): MonthGrid {
    return monthGrid(this.state.cursor, this.#locale, this.#firstWeekday);
  }

  get #locale(): DateLocale {
    return DateLocale.of(this.localeTag);
  }

  get #firstWeekday(): number {
    const given = Math.abs(Math.trunc(this.firstWeekday ?? this.#locale.week.firstDay));
    return given % 7 || 7;
  }

  get #earliest(): string {
    return asDate(this.min) ?? FIRST_DATE;
  }

  get #latest(): string {
    return asDate(this.max) ?? LAST_DATE;
  }

  get #cursorCell(): HTMLElement | null {
    return this.querySelector('td[tabindex="0"]');
  }

  protected override validate(): string | undefined {
    const about = (message: string, date: string): string =>
      fillIn(message, { date: this.#locale.write(date, 'field') });
    const date = asDate(this.value);
    if (!date) return this.text.trim() ? about(this.formatMessage, `${today().slice(0, 4)}-12-31`) : undefined;
    if (date < this.#earliest) return about(this.minMessage, this.#earliest);
    if (date > this.#latest) return about(this.maxMessage, this.#latest);
    return this.isAvailable(date) ? undefined : this.unavailableMessage;
  }

  protected override wasReset(): void {
    this.#typed = undefined;
    this.#uncommittedFrom = undefined;
  }

  protected override connected(): void {
    // Until now, an inline calendar's days were radio buttons.
    const picked = this.querySelector<HTMLInputElement>('.rich-calendar-radio:checked:not([checked])');
    if (picked) this.value = picked.value;
    this.#wantsFocus = Boolean(this.querySelector('.rich-calendar-radio:focus'));
    const closeIfOutside = (event: Event): void => {
      if (!event.composedPath().includes(this)) this.open = false;
    };
    this.listen(document, 'pointerdown', closeIfOutside, { capture: true });
    this.listen(document, 'focusin', closeIfOutside);
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    this.today = today();
    this.localeTag = localeOf(this, this.locale);
    if (this.inline || this.isLocked) this.open = false;
    if (this.#typed?.value !== this.value) this.#typed = undefined;
    const isFresh = changed.has('open') || (changed.has('value') && asDate(this.value));
    const wanted = isFresh ? (asDate(this.value) ?? this.today) : this.state.cursor;
    // With no script the value is submitted by its day, so its month is shown even if it is out of bounds.
    this.state.cursor = !this.isLive && wanted === this.value ? wanted : this.#clamp(wanted);
    if (this.querySelector('td:focus')) this.#wantsFocus = true;
  }

  protected override rendered(): void {
    if (this.open) this.#popup.show(this.ref('popup'), this.ref('box'));
    else this.#popup.hide();
    if (this.#wantsFocus) this.#cursorCell?.focus({ preventScroll: this.open });
    this.#wantsFocus = false;
    if (this.open === this.#wasOpen) return;
    this.#wasOpen = this.open;
    this.emit('toggle', { open: this.open });
  }

  protected override disconnected(): void {
    this.open = false;
    this.#popup.hide();
  }

  protected isAvailable(date: string): boolean {
    return this.#clamp(date) === date && !this.disabledDates.includes(date) && (this.dateFilter?.(date) ?? true);
  }

  protected classesOf({ date, isOutside, isWeekend }: Day): string {
    // One background for each day, so that no skin has to rank them.
    const kinds = {
      select: date === this.value,
      today: date === this.today,
      spec: this.markedDates.includes(date),
      holly: isWeekend,
    };
    const kind = Object.entries(kinds).find(([, applies]) => applies)?.[0];
    return [kind, isOutside && 'boundary-dates'].flatMap((name) => (name ? `rich-calendar-${name}` : [])).join(' ');
  }

  protected nameOf({ date }: Day): string {
    const name = this.#locale.write(date, 'full');
    return this.markedDates.includes(date) ? fillIn(this.markedLabel, { date: name }) : name;
  }

  protected tabIndexOf({ date }: Day): number | undefined {
    if (this.isDisabled || !this.isLive) return undefined;
    return date === this.state.cursor ? 0 : -1;
  }

  protected hasRadio({ date }: Day): boolean {
    if (!this.nativeName || this.isDisabled) return false;
    return date === this.value || (!this.readonly && this.isAvailable(date));
  }

  protected canTurn(months: number): boolean {
    return monthOf(this.#clamp(addMonths(this.state.cursor, months))) !== monthOf(this.state.cursor);
  }

  protected turn(_event: Event, months: number): void {
    if (this.canTurn(months)) this.state.cursor = this.#clamp(addMonths(this.state.cursor, months));
  }

  protected toggle(): void {
    this.open = !this.open;
    this.#wantsFocus = this.open;
  }

  protected pick(_event: Event, date: string): void {
    if (this.#clamp(date) === date) this.state.cursor = date;
    if (!this.isLocked && this.isAvailable(date)) this.#choose(date);
  }

  protected clear(): void {
    this.#wantsFocus = this.inline;
    this.#choose('');
  }

  protected takeText(event: Event): void {
    const text = (event.target as HTMLInputElement).value;
    this.#typed = { text, value: this.#locale.read(text) ?? '' };
    this.#enter(this.#typed.value);
  }

  protected commit(): void {
    // A text that is no date stays, to be corrected.
    if (this.value) this.#typed = undefined;
    this.update();
    const from = this.#uncommittedFrom ?? this.value;
    this.#uncommittedFrom = undefined;
    if (from !== this.value) this.emit('change', this.value);
  }

  protected pressInField(event: KeyboardEvent): void {
    const show = (): void => {
      this.open = !this.isLocked;
      this.#wantsFocus = true;
      this.update();
    };
    handleKeys(event, { ArrowDown: show, 'Alt+ArrowDown': show, Escape: () => this.open && this.#close() });
  }

  protected pressInPopup(event: KeyboardEvent): void {
    const stops = [
      ...(this.ref('popup')?.querySelectorAll<HTMLElement>('button:enabled:not([hidden]), [tabindex="0"]') ?? []),
    ];
    const wrap = (from?: HTMLElement, to?: HTMLElement) => (): unknown => event.target === from && to?.focus();
    handleKeys(event, {
      Escape: () => this.#close(),
      Tab: wrap(stops.at(-1), stops[0]),
      'Shift+Tab': wrap(stops[0], stops.at(-1)),
    });
  }

  protected pressInGrid(event: KeyboardEvent): void {
    const { cursor } = this.state;
    const weekStart = startOfWeek(cursor, this.#firstWeekday);
    const go = (date: string) => (): void => {
      this.state.cursor = this.#clamp(date);
      this.#wantsFocus = true;
      this.update();
    };
    handleKeys(event, {
      ArrowBack: go(addDays(cursor, -1)),
      ArrowForward: go(addDays(cursor, 1)),
      ArrowUp: go(addDays(cursor, -7)),
      ArrowDown: go(addDays(cursor, 7)),
      Home: go(weekStart),
      End: go(addDays(weekStart, 6)),
      PageUp: go(addMonths(cursor, -1)),
      PageDown: go(addMonths(cursor, 1)),
      'Shift+PageUp': go(addMonths(cursor, -12)),
      'Shift+PageDown': go(addMonths(cursor, 12)),
      Enter: () => this.pick(event, cursor),
      Space: () => this.pick(event, cursor),
    });
  }

  #clamp(date: string): string {
    return clampDate(date, this.#earliest, this.#latest);
  }

  #close(): void {
    this.open = false;
    this.focus();
  }

  #enter(value: string): void {
    this.update();
    if (value === this.value) return;
    this.#uncommittedFrom ??= this.value;
    this.value = value;
    this.emit('input', value);
  }

  #choose(value: string): void {
    this.#typed = undefined;
    if (this.open) this.#close();
    this.#enter(value);
    this.commit();
  }
}
