import { handleKeys, type KeyActions } from '#cdk';
import { CalendarBase } from '#cdk/calendar';
import { DateLocale } from './date-locale.ts';
import { addMonths, clampDate, FIRST_DATE, LAST_DATE, monthOf, splitMoment } from './dates.ts';
import { DayDetails } from './day-details.ts';
import { CHOICES, type ChoiceList, COLUMNS, choiceLists } from './month-chooser.ts';
import { type Day, gridSpan, type MonthGrid, monthGrid } from './month-grid.ts';
import { texts } from './texts.ts';

/** Selectors for the day, and for the month in the chooser, that take the focus. */
export const DAY = 'td[tabindex="0"]';
export const CHOICE = '[role=option][tabindex="0"]';

/** The half of a calendar that shows months and moves between them. It knows nothing of the value. */
export class MonthView extends CalendarBase {
  protected readonly t = texts(this);
  protected state = this.reactive({
    /** The day that takes the focus. Its month is the one shown. */
    cursor: FIRST_DATE,
    /** The day that the pointer or the keys last reached: where an open range would end. */
    aim: '',
    /** Whether the months and years are shown in place of the days. */
    isChoosing: false,
  });
  protected today = '';
  protected localeTag = 'en';
  protected readonly details = new DayDetails();
  /** A selector for what takes the focus after the next render. */
  protected focusTarget: string | undefined;
  #shownMonth: string | undefined;

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  protected get isLoading(): boolean {
    return this.details.isLoading;
  }

  protected get grid(): MonthGrid {
    return monthGrid(this.state.cursor, this.dates, this.weekStart);
  }

  protected get lists(): ChoiceList[] {
    return choiceLists(this.state.cursor, this.dates, (date) => this.clamp(date));
  }

  protected get yearStep(): number {
    return this.state.isChoosing ? 12 * CHOICES : 12;
  }

  protected get dates(): DateLocale {
    return DateLocale.of(this.localeTag);
  }

  protected get weekStart(): number {
    const given = Math.abs(Math.trunc(this.firstWeekday ?? this.dates.week.firstDay));
    return given % 7 || 7;
  }

  protected override rendered(): void {
    if (this.focusTarget) this.querySelector<HTMLElement>(this.focusTarget)?.focus({ preventScroll: this.open });
    this.focusTarget = undefined;
    const [before, month] = [this.#shownMonth, this.inline || this.open ? monthOf(this.state.cursor) : undefined];
    this.#shownMonth = month;
    if (before && month && before !== month) this.emit('month-change', month);
  }

  protected override disconnected(): void {
    this.details.rest();
  }

  protected isAvailable(date: string): boolean {
    const isRefused = this.disabledDates.includes(date) || this.details.of(date).disabled;
    return this.clamp(date) === date && !isRefused && (this.dateFilter?.(date) ?? true);
  }

  protected noteOf({ date }: Day): string | undefined {
    return this.details.of(date).note;
  }

  protected nameOf(day: Day): string {
    const date = this.dates.write(day.date, 'full');
    return [this.isMarked(day.date) ? this.t('markedLabel', { date }) : date, this.noteOf(day)]
      .filter(Boolean)
      .join(', ');
  }

  protected tabIndexOf({ date }: Day): number | undefined {
    if (this.isDisabled || !this.isLive) return undefined;
    return date === this.state.cursor ? 0 : -1;
  }

  protected canTurn(months: number): boolean {
    return monthOf(this.clamp(addMonths(this.state.cursor, months))) !== monthOf(this.state.cursor);
  }

  protected turn(_event: Event, months: number): void {
    if (this.canTurn(months)) this.goTo(addMonths(this.state.cursor, months));
  }

  protected toggleChooser(): void {
    this.state.isChoosing = !this.state.isChoosing;
    this.focusTarget = this.state.isChoosing ? CHOICE : DAY;
  }

  protected chooseMonth(_event: Event, list: ChoiceList, choice: ChoiceList['choices'][number]): void {
    if (!choice.isAvailable) return;
    this.goTo(choice.date);
    if (list.step === 1) this.toggleChooser();
  }

  protected aimAt(_event: Event, date: string): void {
    if (this.range.length) this.state.aim = date;
  }

  protected pressInChooser(event: KeyboardEvent, { name, step }: ChoiceList): void {
    const places = {
      ArrowBack: -1,
      ArrowForward: 1,
      ArrowUp: -COLUMNS,
      ArrowDown: COLUMNS,
      PageUp: -CHOICES,
      PageDown: CHOICES,
    };
    const dates = Object.entries(places).map(([key, count]) => [key, addMonths(this.state.cursor, count * step)]);
    const back = (): void => this.toggleChooser();
    const moves = this.moves(Object.fromEntries(dates), `[data-list=${name}] > [tabindex="0"]`);
    handleKeys(event, { ...moves, Enter: back, Space: back, Escape: back });
  }

  protected moves(dates: Record<string, string>, focusTarget: string): KeyActions {
    return Object.fromEntries(Object.entries(dates).map(([key, date]) => [key, () => this.goTo(date, focusTarget)]));
  }

  protected goTo(date: string, focusTarget?: string): void {
    this.state.cursor = this.state.aim = this.clamp(date);
    this.focusTarget = focusTarget;
    this.update();
  }

  protected clamp(date: string): string {
    return clampDate(date, splitMoment(this.min).date ?? FIRST_DATE, splitMoment(this.max).date ?? LAST_DATE);
  }

  protected isMarked(date: string): boolean {
    return this.markedDates.includes(date) || Boolean(this.details.of(date).marked);
  }

  /** For `willRender`. */
  protected loadMonth(isNeeded: boolean): void {
    const { cursor, isChoosing } = this.state;
    if (!this.monthLoader || isChoosing || !isNeeded) {
      this.details.rest();
      return;
    }
    const loading = this.details.load(this.monthLoader, {
      month: monthOf(cursor),
      ...gridSpan(cursor, this.weekStart),
    });
    void loading?.catch((error: unknown) => this.emit('load-error', error)).then(() => this.update());
  }
}
