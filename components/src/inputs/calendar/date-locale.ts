interface WeekInfo {
  firstDay: number;
  weekend: number[];
}

const FIELD = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const STYLES = {
  field: FIELD,
  minutes: { ...FIELD, hour: '2-digit', minute: '2-digit' },
  seconds: { ...FIELD, hour: '2-digit', minute: '2-digit', second: '2-digit' },
  halfDay: { hour: 'numeric', hour12: true },
  monthName: { month: 'long' },
  shortMonthName: { month: 'short' },
  dayAndMonth: { day: 'numeric', month: 'long' },
  shortDayAndMonth: { day: 'numeric', month: 'short' },
  full: { dateStyle: 'full' },
  month: { year: 'numeric', month: 'long' },
  weekday: { weekday: 'long' },
  shortWeekday: { weekday: 'short' },
  narrowWeekday: { weekday: 'narrow' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

type Style = keyof typeof STYLES;

const instantOf = (moment: string): number => Date.parse(moment.includes('T') ? `${moment}Z` : `${moment}T00:00Z`);

/** How a locale writes Gregorian dates, and lays out its week. */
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
  readonly #formats: Partial<Record<Style, Intl.DateTimeFormat>> = {};

  private constructor(tag: string) {
    const locale = new Intl.Locale(tag) as { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo };
    this.week = locale.getWeekInfo?.() ?? locale.weekInfo ?? { firstDay: 1, weekend: [6, 7] };
    this.#tag = tag;
    this.#numbers = new Intl.NumberFormat(tag);
  }

  write(moment: string, style: Style): string {
    return this.#format(style).format(instantOf(moment));
  }

  writeNumber(number: number): string {
    return this.#numbers.format(number);
  }

  /** With at least as many digits. */
  writePadded(number: number, length: number): string {
    return String(number)
      .padStart(length, '0')
      .replace(/\d/g, (digit) => this.writeNumber(Number(digit)));
  }

  /** The same text with Latin digits, and no marks of direction. */
  toPlain(text: string): string {
    const digits = Array.from({ length: 10 }, (_, digit) => this.writeNumber(digit));
    const letters = [...text.normalize('NFKC').replace(/\p{Cf}/gu, '')];
    return letters.map((one) => (digits.includes(one) ? digits.indexOf(one) : one)).join('');
  }

  partsOf(moment: string, style: Style): Intl.DateTimeFormatPart[] {
    return this.#format(style).formatToParts(instantOf(moment));
  }

  /** As it stands beside a day, which in some languages is not how it stands alone. */
  monthInDate(date: string, isShort: boolean): string {
    const name =
      this.partsOf(date, isShort ? 'shortDayAndMonth' : 'dayAndMonth').find(({ type }) => type === 'month')?.value ??
      '';
    return /\p{L}/u.test(name) ? name : this.write(date, isShort ? 'shortMonthName' : 'monthName');
  }

  /** AM and PM. */
  get dayPeriods(): string[] {
    const nameAt = (time: string): string | undefined =>
      this.partsOf(`2000-01-01T${time}`, 'halfDay').find(({ type }) => type === 'dayPeriod')?.value;
    return [nameAt('09:00') ?? 'AM', nameAt('15:00') ?? 'PM'];
  }

  #format(style: Style): Intl.DateTimeFormat {
    this.#formats[style] ??= new Intl.DateTimeFormat(this.#tag, {
      ...STYLES[style],
      calendar: 'gregory',
      timeZone: 'UTC',
    });
    return this.#formats[style];
  }
}
