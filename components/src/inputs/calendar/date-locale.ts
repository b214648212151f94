import { dateFrom, timeOf } from './dates.ts';

interface WeekInfo {
  firstDay: number;
  weekend: number[];
}

const STYLES = {
  field: { year: 'numeric', month: '2-digit', day: '2-digit' },
  full: { dateStyle: 'full' },
  month: { year: 'numeric', month: 'long' },
  weekday: { weekday: 'long' },
  shortWeekday: { weekday: 'short' },
  narrowWeekday: { weekday: 'narrow' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const PATTERN_LETTERS: Record<string, string> = { year: 'yyyy', month: 'mm', day: 'dd' };
/** A year of two digits is at most this far ahead. */
const YEARS_AHEAD = 20;

/** How a locale writes and reads Gregorian dates, and lays out its week. */
export class DateLocale {
  static readonly #known = new Map<string, DateLocale>();

  /** Making a format is slow, so each locale is made once. */
  static of(tag: string): DateLocale {
    const locale = DateLocale.#known.get(tag) ?? new DateLocale(tag);
    DateLocale.#known.set(tag, locale);
    return locale;
  }

  readonly week: WeekInfo;
  readonly #tag: string;
  readonly #numbers: Intl.NumberFormat;
  readonly #formats: Partial<Record<keyof typeof STYLES, Intl.DateTimeFormat>> = {};

  private constructor(tag: string) {
    const locale = new Intl.Locale(tag) as { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo };
    this.week = locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 1, weekend: [6, 7] };
    this.#tag = tag;
    this.#numbers = new Intl.NumberFormat(tag);
  }

  /** Such as dd.mm.yyyy. */
  get pattern(): string {
    return this.#fieldParts.map(({ type, value }) => PATTERN_LETTERS[type] ?? value).join('');
  }

  write(date: string, style: keyof typeof STYLES): string {
    return this.#format(style).format(timeOf(date));
  }

  writeNumber(number: number): string {
    return this.#numbers.format(number);
  }

  /** Reads three numbers in the locale's order, with any separators, or in ISO order when the year comes first. */
  read(text: string): string | undefined {
    const digits = Array.from({ length: 10 }, (_, digit) => this.writeNumber(digit));
    const plain = [...text.normalize('NFKC')].map((one) => (digits.includes(one) ? digits.indexOf(one) : one)).join('');
    const numbers = plain.match(/\d+/g) ?? [];
    if (numbers.length !== 3) return undefined;
    const own = this.#fieldParts.map(({ type }) => type).filter((type) => type in PATTERN_LETTERS);
    const order: string[] = numbers[0]?.length === 4 ? ['year', 'month', 'day'] : own;
    const [year = '', month, day] = ['year', 'month', 'day'].map((type) => numbers[order.indexOf(type)]);
    if (year.length !== 2 && year.length !== 4) return undefined;
    const latest = new Date().getFullYear() + YEARS_AHEAD;
    const fullYear = year.length === 2 ? latest - ((latest - Number(year)) % 100) : Number(year);
    return dateFrom(fullYear, Number(month), Number(day));
  }

  get #fieldParts(): Intl.DateTimeFormatPart[] {
    return this.#format('field').formatToParts(0);
  }

  #format(style: keyof typeof STYLES): Intl.DateTimeFormat {
    this.#formats[style] ??= new Intl.DateTimeFormat(this.#tag, {
      ...STYLES[style],
      calendar: 'gregory',
      timeZone: 'UTC',
    });
    return this.#formats[style];
  }
}
