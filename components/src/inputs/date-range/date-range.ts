import { DateRangeBase } from '#cdk/date-range';
import { localeOf } from '../../shared/locale-of.ts';
import type Calendar from '../calendar/calendar.ts';
import { DateLocale } from '../calendar/date-locale.ts';
import { tokensOf } from '../calendar/date-pattern.ts';
import { DateText } from '../calendar/date-text.ts';
import { asDate, clampDate, FIRST_DATE, LAST_DATE, today } from '../calendar/dates.ts';
import { reportSettings } from '../calendar/report-settings.ts';
import { Edits } from '../common/edits.ts';
import { leaves } from '../common/events.ts';
import { FieldDialog } from '../common/field-dialog.ts';
import { texts } from './texts.ts';

export default class DateRange extends DateRangeBase {
  protected readonly t = texts(this);
  /** `anchor` is the day that was picked first. The value changes only with the second. */
  protected state = this.reactive({ anchor: '' });
  readonly #edits = new Edits<string[], string[]>(this, (type, value) => this.emit(type, value));
  readonly #dialog = new FieldDialog(this, (open) => this.emit('toggle', { open }));
  #format: { key: string; text: DateText } | undefined;
  #wantsFocus = false;

  /** Focuses the first field. */
  override focus(options?: FocusOptions): void {
    this.querySelector('input')?.focus(options);
  }

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  protected get isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  protected get hint(): string {
    return this.#text.hint;
  }

  protected get fields(): { end: number; name: string | undefined; label: string; text: string }[] {
    const names = [this.nativeName, this.nativeName && (this.endName ?? this.nativeName)];
    return this.#texts.map((text, end) => ({
      end,
      name: names[end],
      label: this.t(end ? 'endLabel' : 'startLabel'),
      text,
    }));
  }

  /** Decides which month the calendar opens on. */
  protected get shownDate(): string {
    return clampDate(
      this.#ends.find((end) => asDate(end)) ?? today(),
      asDate(this.min) ?? FIRST_DATE,
      asDate(this.max) ?? LAST_DATE,
    );
  }

  protected get shownRange(): string[] {
    const [start = '', end = ''] = this.#ends.map((one) => asDate(one) ?? '');
    return this.state.anchor ? [this.state.anchor] : [start || end, end || start];
  }

  protected override get formValue(): FormData {
    const data = new FormData();
    const { name, endName = name } = this;
    if (name && endName) for (const [index, end] of this.#ends.entries()) data.append(index ? endName : name, end);
    return data;
  }

  get #ends(): string[] {
    const given: unknown[] = Array.isArray(this.value) ? this.value : [JSON.stringify(this.value)];
    return [0, 1].map((index) => String(given[index] ?? ''));
  }

  get #texts(): string[] {
    return this.#edits.text ?? this.#ends.map((end) => (this.isLive && asDate(end) ? this.#text.write(end) : end));
  }

  get #text(): DateText {
    const tag = localeOf(this, this.locale);
    const key = `${tag} ${this.datePattern}`;
    if (this.#format?.key !== key)
      this.#format = { key, text: new DateText(DateLocale.of(tag), tokensOf(this.datePattern)) };
    return this.#format.text;
  }

  protected override validate(): string | undefined {
    const about = (key: 'formatMessage' | 'minMessage' | 'maxMessage', date: string): string =>
      this.t(key, { date: this.#text.write(date) });
    const [start, end] = this.#ends.map((one) => asDate(one));
    const isUnread = this.#texts.some((text, index) => text.trim() && !(index ? end : start));
    if (isUnread) return about('formatMessage', `${today().slice(0, 4)}-12-31`);
    if (!start || !end)
      return start || end || (this.required && this.value.length) ? this.t('incompleteMessage') : undefined;
    if (end < start) return this.t('orderMessage');
    const [min, max] = [asDate(this.min), asDate(this.max)];
    if (min && start < min) return about('minMessage', min);
    if (max && end > max) return about('maxMessage', max);
    const isRefused = (date: string): boolean =>
      this.disabledDates.includes(date) || !(this.dateFilter?.(date) ?? true);
    return isRefused(start) || isRefused(end) ? this.t('unavailableMessage') : undefined;
  }

  protected override wasReset(): void {
    this.#edits.reset();
  }

  protected override connected(): void {
    this.#dialog.connect(this.signal);
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    reportSettings(this, changed);
    this.#edits.follow();
    if (this.isLocked) this.open = false;
    if (!this.open) this.state.anchor = '';
  }

  protected override rendered(): void {
    this.#dialog.place(this.ref('popup'), this.ref('box'));
    const calendar = this.#wantsFocus ? this.ref<Calendar>('calendar') : undefined;
    this.#wantsFocus = false;
    void calendar?.updateComplete.then(() => calendar.focus({ preventScroll: true }));
  }

  protected toggle(): void {
    this.open = !this.open;
    this.#wantsFocus = this.open;
  }

  protected pick(event: CustomEvent<string>): void {
    // The calendar only shows the range, and keeps no value of its own.
    event.preventDefault();
    event.stopPropagation();
    const { anchor } = this.state;
    this.state.anchor = event.detail;
    if (anchor) this.#choose([anchor, event.detail].sort());
  }

  protected clear(): void {
    this.#choose([]);
  }

  protected takeText(event: Event, end: number): void {
    const typed = (event.target as HTMLInputElement).value;
    const put = (list: string[], item: string): string[] => list.map((old, index) => (index === end ? item : old));
    const ends = put(this.#ends, this.#text.read(typed)?.slice(0, FIRST_DATE.length) ?? '');
    this.#edits.enter(ends.some(Boolean) ? ends : [], put(this.#texts, typed));
  }

  /** A text that is no date stays, to be corrected. */
  protected tidy(): void {
    if (this.#texts.every((text, index) => this.#ends[index] || !text.trim())) this.#edits.tidy();
  }

  protected leave(event: FocusEvent): void {
    if (leaves(this, event)) this.#edits.commit();
  }

  protected pressInField(event: KeyboardEvent): void {
    if (event.key === 'Enter') this.#edits.commit();
    this.#dialog.pressInField(event, () => {
      this.open = this.#wantsFocus = !this.isLocked;
      this.update();
    });
  }

  protected pressInPopup(event: KeyboardEvent): void {
    this.#dialog.press(event, this.ref('popup'));
  }

  #choose(value: string[]): void {
    this.#dialog.close();
    this.#edits.choose(value);
  }
}
