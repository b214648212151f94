import type { DateLocale } from './date-locale.ts';
import type { DateText } from './date-text.ts';

/** A select that sets one part of the time of day. */
export interface Dial {
  name: 'hourLabel' | 'minuteLabel' | 'secondLabel' | 'periodLabel';
  /** What stands before it. */
  separator: string;
  /** Each has the whole time that choosing it gives. */
  options: { time: string; label: string; isChosen: boolean }[];
}

export function dialsFor(time: string, locale: DateLocale, { precision, hasDayPeriod }: DateText): Dial[] {
  const now = `${time}:00`.split(':').slice(0, 3).map(Number);
  const [hour = 0] = now;
  const dial = (name: Dial['name'], part: number, values: number[], label: (value: number) => string): Dial => ({
    name,
    separator: part ? ':' : '',
    options: values.map((value) => ({
      time: now.map((old, index) => String(index === part ? value : old).padStart(2, '0')).join(':'),
      label: label(value),
      isChosen: value === now[part],
    })),
  });
  const count = (length: number, from = 0): number[] => Array.from({ length }, (_, index) => from + index);
  const padded = (value: number): string => locale.writePadded(value, 2);
  return [
    hasDayPeriod
      ? dial('hourLabel', 0, count(12, hour - (hour % 12)), (value) => padded(value % 12 || 12))
      : dial('hourLabel', 0, count(24), padded),
    dial('minuteLabel', 1, count(60), padded),
    ...(precision === 'seconds' ? [dial('secondLabel', 2, count(60), padded)] : []),
    ...(hasDayPeriod
      ? [dial('periodLabel', 0, [hour % 12, (hour % 12) + 12], (value) => locale.dayPeriods[value < 12 ? 0 : 1] ?? '')]
      : []),
  ];
}
