import { handleKeys } from '#cdk';
import { localeOf } from '../../shared/locale-of.ts';
import { Edits } from '../common/edits.ts';
import { FieldDialog } from '../common/field-dialog.ts';
import { type Dial, dialsFor } from './clock.ts';
import { tokensOf } from './date-pattern.ts';
import { DateText } from './date-text.ts';
import { asTime, splitMoment, today } from './dates.ts';
import { dayClasses } from './day-classes.ts';
import { type Day, dayMoves } from './month-grid.ts';
import { CHOICE, DAY, MonthView } from './month-view.ts';
import { reportSettings } from './report-settings.ts';

export default class Calendar extends MonthView {
  /** `held` has been picked, and waits for Apply. */
  protected draft = this.reactive({ held: undefined as string | undefined });
  readonly #edits = new Edits<string>(this, (type, value) => this.emit(type, value));
  readonly #dialog = new FieldDialog(this, (open) => this.emit('toggle', { open }));
  #format: { key: string; text: DateText } | undefined;
  #wasTyped = false;

  /** Focuses the field, or a day of an inline calendar. */
  override focus(options?: FocusOptions): void {
    (this.inline ? this.querySelector<HTMLElement>(this.state.isChoosing ? CHOICE : DAY) : this.control)?.focus(
      options,
    );
  }

  /** Asks `monthLoader` again. */
  refresh(): void {
    this.details.forget();
    this.update();
  }

  protected get isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  protected get canClear(): boolean {
    return Boolean(this.value) && !this.required && !this.isLocked;
  }

  protected get hasTime(): boolean {
    return this.#text.precision !== 'date';
  }

  /** With no script there is always a field. */
  protected get hasField(): boolean {
    return this.showInput || !this.isLive;
  }

  protected get text(): string {
    return this.#edits.text ?? (this.isLive && this.#date ? this.#text.write(this.value) : this.value);
  }

  protected get hint(): string {
    return this.placeholder ?? this.#text.hint;
  }

  /** The attributes of the browser's own field. */
  protected get native(): Record<'type' | 'min' | 'max' | 'step', string | undefined> {
    const bound = (given: string | undefined, otherwise: string): string | undefined => {
      const { date, time = otherwise } = splitMoment(given);
      return date && this.#text.join(date, time);
    };
    const step = this.#text.precision === 'seconds' ? '1' : undefined;
    return {
      type: this.hasTime ? 'datetime-local' : 'date',
      min: bound(this.min, '00:00'),
      max: bound(this.max, '23:59:59'),
      step,
    };
  }

  protected get dials(): Dial[] {
    return dialsFor(this.#time, this.dates, this.#text);
  }

  get #text(): DateText {
    const precision = this.showSeconds ? 'seconds' : this.showTime ? 'minutes' : 'date';
    const key = `${this.localeTag} ${precision} ${this.datePattern}`;
    if (this.#format?.key !== key)
      this.#format = { key, text: new DateText(this.dates, tokensOf(this.datePattern) ?? precision) };
    return this.#format.text;
  }

  /** The value's date, if the value is well formed. */
  get #date(): string | undefined {
    const { date, time } = splitMoment(this.value);
    return time && !this.hasTime ? undefined : date;
  }

  get #pickedDate(): string | undefined {
    return this.draft.held === undefined ? this.#date : splitMoment(this.draft.held).date;
  }

  get #defaultTime(): string {
    return asTime(this.defaultTime) ?? '12:00';
  }

  get #time(): string {
    return splitMoment(this.draft.held ?? this.value).time ?? this.#defaultTime;
  }

  /** The first and the last day that show as chosen. */
  get #span(): (string | undefined)[] {
    const [from, to] = this.range;
    return from ? [from, to || this.state.aim || from].sort() : [this.#pickedDate, this.#pickedDate];
  }

  protected override validate(): string | undefined {
    const about = (key: 'formatMessage' | 'minMessage' | 'maxMessage', moment: string): string =>
      this.t(key, { date: this.#text.write(moment) });
    const date = this.#date;
    if (!date) return this.text.trim() ? about('formatMessage', `${today().slice(0, 4)}-12-31T18:30`) : undefined;
    const { min, max } = this.native;
    const moment = this.#text.join(date, splitMoment(this.value).time ?? '00:00');
    if (min && moment < min) return about('minMessage', min);
    if (max && moment > max) return about('maxMessage', max);
    return this.isAvailable(date) ? undefined : this.t('unavailableMessage');
  }

  protected override wasReset(): void {
    this.#edits.reset();
    this.draft.held = undefined;
  }

  protected override connected(): void {
    // Until now, an inline calendar's days were radio buttons.
    const picked = this.querySelector<HTMLInputElement>('.rich-calendar-radio:checked:not([checked])');
    // And one with only a button had a field, which is about to go.
    const field = this.showInput ? null : this.querySelector<HTMLInputElement>('.rich-calendar-input');
    const entered = picked ?? (field?.value === field?.defaultValue ? null : field);
    if (entered) this.value = entered.value;
    if (this.querySelector('.rich-calendar-radio:focus')) this.focusTarget = DAY;
    this.#dialog.connect(this.signal);
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    const { state } = this;
    reportSettings(this, changed);
    this.today = today();
    this.localeTag = localeOf(this, this.locale);
    if (this.inline || this.isLocked) this.open = false;
    if (this.hasTime && this.#date === this.value) this.value = this.#text.join(this.value, '00:00');
    this.#edits.follow();
    if (changed.has('open')) state.isChoosing = false;
    if (changed.has('open') || changed.has('value')) this.draft.held = undefined;
    if (changed.has('monthLoader')) this.details.forget();
    const isFresh = changed.has('open') || (changed.has('value') && this.#date);
    const wanted = isFresh ? (this.#date ?? this.today) : state.cursor;
    // With no script the value is submitted by its day, so its month is shown even if it is out of bounds.
    state.cursor = !this.isLive && wanted === this.#date ? wanted : this.clamp(wanted);
    if (this.querySelector('td:focus')) this.focusTarget ??= DAY;
    // A closed calendar needs a month's details only to judge what was typed.
    if (this.isLive) this.loadMonth(this.inline || this.open || (this.#wasTyped && Boolean(this.#date)));
  }

  protected override rendered(): void {
    this.#dialog.place(this.ref('popup'), this.ref('box'));
    super.rendered();
  }

  protected isChosen({ date }: Day): boolean {
    const [from, to] = this.range.length ? this.range : this.#span;
    return date === from || Boolean(from && to && from < date && date <= to);
  }

  protected classesOf({ date, isOutside, isWeekend }: Day): string {
    const [from = '', to = ''] = this.#span;
    const kinds = {
      chosen: date === from || date === to,
      between: from < date && date < to,
      today: date === this.today,
      marked: this.isMarked(date),
      weekend: isWeekend,
    };
    return [dayClasses(kinds, isOutside), this.dayClass?.(date), this.details.of(date).class].filter(Boolean).join(' ');
  }

  /** What a day's radio button submits, if it has one. */
  protected radioOf({ date }: Day): string | undefined {
    if (!this.nativeName || this.isDisabled) return undefined;
    if (date === this.#date) return this.value;
    return !this.readonly && this.isAvailable(date) ? this.#text.join(date, this.#time) : undefined;
  }

  protected toggle(): void {
    this.open = !this.open;
    if (this.open) this.focusTarget = DAY;
  }

  protected pick(_event: Event, date: string): void {
    if (this.clamp(date) === date) this.state.cursor = date;
    if (this.isLocked || !this.isAvailable(date) || !this.emit('date-select', date)) return;
    // With a time, that may be set next.
    if (!this.showApplyButton && !this.hasTime && this.open) this.#dialog.close();
    this.#take(this.#text.join(date, this.resetTimeOnDateSelect ? this.#defaultTime : this.#time));
  }

  protected goToToday(event: Event): void {
    this.state.isChoosing = false;
    if (this.todayControl === 'select') this.pick(event, this.today);
    else this.goTo(this.today, DAY);
  }

  protected takeTime(event: Event): void {
    this.#take(this.#text.join(this.#pickedDate ?? this.state.cursor, (event.target as HTMLSelectElement).value));
  }

  protected apply(): void {
    const { held } = this.draft;
    if (this.open) this.#dialog.close();
    if (held !== undefined) this.#edits.choose(held);
    this.draft.held = undefined;
  }

  protected clear(): void {
    if (this.inline) this.focusTarget = DAY;
    this.draft.held = '';
    this.apply();
  }

  protected takeText(event: Event): void {
    const text = (event.target as HTMLInputElement).value;
    this.#wasTyped = true;
    this.#edits.enter(this.#text.read(text, this.#defaultTime) ?? '', text);
  }

  protected commit(): void {
    // A text that is no date stays, to be corrected.
    if (this.value) this.#edits.tidy();
    this.#edits.commit();
  }

  protected pressInField(event: KeyboardEvent): void {
    this.#dialog.pressInField(event, () => {
      this.open = !this.isLocked;
      this.goTo(this.state.cursor, DAY);
    });
  }

  protected pressInPopup(event: KeyboardEvent): void {
    this.#dialog.press(event, this.ref('popup'));
  }

  protected pressInGrid(event: KeyboardEvent): void {
    const pick = (): void => this.pick(event, this.state.cursor);
    handleKeys(event, {
      ...this.moves(dayMoves(this.state.cursor, this.weekStart), DAY),
      Enter: pick,
      Space: pick,
    });
  }

  #take(value: string): void {
    if (this.showApplyButton) this.draft.held = value;
    else this.#edits.choose(value);
  }
}
