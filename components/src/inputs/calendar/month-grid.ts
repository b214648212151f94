import type { DateLocale } from './date-locale.ts';
import { addDays, addMonths, monthOf, startOfWeek, weekdayOf, weekNumber } from './dates.ts';

export interface Day {
  date: string;
  number: string;
  isWeekend: boolean;
  isOutside: boolean;
}

export interface MonthGrid {
  title: string;
  weekdays: { name: string; short: string; isWeekend: boolean }[];
  weeks: { number: string; days: Day[] }[];
}

/** Always as many, so that the calendar keeps its height. */
const WEEKS = 6;
/** Longer abbreviations do not fit a column. */
const LONGEST_WEEKDAY = 4;

/** The month that a date is in. */
export function monthGrid(shown: string, locale: DateLocale, firstWeekday: number): MonthGrid {
  const { first } = gridSpan(shown, firstWeekday);
  const daysFrom = (start: string): Day[] =>
    Array.from({ length: 7 }, (_, index) => addDays(start, index)).map((date) => ({
      date,
      number: locale.writeNumber(Number(date.slice(-2))),
      isWeekend: locale.week.weekend.includes(weekdayOf(date)),
      isOutside: monthOf(date) !== monthOf(shown),
    }));
  const sample = daysFrom(first);
  const isShortEnough = sample.every(({ date }) => locale.write(date, 'shortWeekday').length <= LONGEST_WEEKDAY);
  return {
    title: locale.write(shown, 'month'),
    weekdays: sample.map(({ date, isWeekend }) => ({
      name: locale.write(date, 'weekday'),
      short: locale.write(date, isShortEnough ? 'shortWeekday' : 'narrowWeekday'),
      isWeekend,
    })),
    weeks: Array.from({ length: WEEKS }, (_, index) => addDays(first, 7 * index)).map((start) => ({
      number: locale.writeNumber(weekNumber(start)),
      days: daysFrom(start),
    })),
  };
}

/** The days in two corners of the grid of the month that a date is in. */
export function gridSpan(shown: string, firstWeekday: number): { first: string; last: string } {
  const first = startOfWeek(`${monthOf(shown)}-01`, firstWeekday);
  return { first, last: addDays(first, 7 * WEEKS - 1) };
}

/** The day that each key leads to. */
export function dayMoves(from: string, firstWeekday: number): Record<string, string> {
  const weekStart = startOfWeek(from, firstWeekday);
  return {
    ArrowBack: addDays(from, -1),
    ArrowForward: addDays(from, 1),
    ArrowUp: addDays(from, -7),
    ArrowDown: addDays(from, 7),
    Home: weekStart,
    End: addDays(weekStart, 6),
    PageUp: addMonths(from, -1),
    PageDown: addMonths(from, 1),
    'Shift+PageUp': addMonths(from, -12),
    'Shift+PageDown': addMonths(from, 12),
  };
}
