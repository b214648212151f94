import type { DateLocale } from './date-locale.ts';
import { addMonths, monthOf } from './dates.ts';

/** How many months and years are offered at once, and in how many columns each, as in the stylesheet. */
export const CHOICES = 12;
export const COLUMNS = 2;

export interface ChoiceList {
  name: 'monthLabel' | 'yearLabel';
  /** How many months lie between two of its choices. */
  step: number;
  choices: { date: string; text: string; isCurrent: boolean; isAvailable: boolean }[];
}

/** The months of the cursor's year, and the years around it. `clamp` gives the nearest date that is allowed. */
export function choiceLists(cursor: string, locale: DateLocale, clamp: (date: string) => string): ChoiceList[] {
  const [year = 1, month = 1] = cursor.split('-').map(Number);
  const list = (
    name: ChoiceList['name'],
    step: number,
    place: number,
    text: (date: string, offset: number) => string,
  ): ChoiceList => ({
    name,
    step,
    choices: Array.from({ length: CHOICES }, (_, index) => {
      const date = addMonths(cursor, (index - place) * step);
      const period = (one: string): string => (step === 1 ? monthOf(one) : one.slice(0, -6));
      return {
        date,
        text: text(date, index - place),
        isCurrent: index === place,
        isAvailable: period(clamp(date)) === period(date),
      };
    }),
  });
  return [
    list('monthLabel', 1, month - 1, (date) => locale.write(date, 'shortMonthName')),
    list('yearLabel', 12, year % CHOICES, (_, offset) => locale.writePadded(year + offset, 1)),
  ];
}
