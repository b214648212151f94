import { fold } from '../../shared/fold.ts';
import type { DateLocale } from './date-locale.ts';
import type { Field, Token } from './date-pattern.ts';
import { addDays, asTime, dateFrom, splitMoment } from './dates.ts';

export type Precision = 'date' | 'minutes' | 'seconds';

const LETTERS: Partial<Record<string, string>> = {
  year: 'yyyy',
  month: 'mm',
  day: 'dd',
  hour: 'hh',
  minute: 'mm',
  second: 'ss',
};
const DATE: Field[] = ['year', 'month', 'day'];
const TIME: Field[] = ['hour', 'minute', 'second'];
const ISO = /^(\d{4})-(\d\d?)-(\d\d?)(?:[t ](\d\d?):(\d\d)(?::(\d\d))?)?$/;
/** A year of two digits is at most this far ahead. */
const YEARS_AHEAD = 20;

const pad = (number: unknown): string => String(number ?? 0).padStart(2, '0');

/** How a value stands in a field: as the locale writes it, or by a pattern. */
export class DateText {
  readonly precision: Precision;
  readonly #locale: DateLocale;
  readonly #pattern: Token[] | undefined;
  readonly #tokens: Token[];

  /** A pattern has a precision of its own. */
  constructor(locale: DateLocale, form: Precision | Token[] = 'date') {
    this.#locale = locale;
    this.#pattern = Array.isArray(form) ? form : undefined;
    const has = (field: Field): boolean => Boolean(this.#pattern?.some(({ type }) => type === field));
    this.precision = Array.isArray(form) ? (has('second') ? 'seconds' : has('hour') ? 'minutes' : 'date') : form;
    this.#tokens =
      this.#pattern ??
      locale
        .partsOf('2000-01-01T09:00', this.#style)
        .map(({ type, value }) => ({ type: type as Field, text: LETTERS[type] ?? value }));
  }

  /** Such as dd.mm.yyyy. */
  get hint(): string {
    return this.#tokens.map(({ text }) => text).join('');
  }

  /** Whether hours are counted to 12. */
  get hasDayPeriod(): boolean {
    return this.#tokens.some(({ type }) => type === 'dayPeriod');
  }

  write(moment: string): string {
    return (
      this.#pattern?.map((token) => this.#writeToken(token, moment)).join('') ?? this.#locale.write(moment, this.#style)
    );
  }

  /** A date with a time, to this precision. */
  join(date: string, time: string): string {
    return this.precision === 'date' ? date : `${date}T${`${time}:00`.slice(0, this.precision === 'seconds' ? 8 : 5)}`;
  }

  /** Reads the numbers in their order, with any separators, or ISO 8601. Where no time is typed, it is `time`. */
  read(text: string, time = '00:00'): string | undefined {
    const plain = this.#plain(text);
    const readings = [...this.#monthsNamedIn(plain), undefined].flatMap(
      (month) => this.#readWith(plain, time, month) ?? [],
    );
    // In Spanish, "mar" is both a weekday and a month.
    return readings.find((one) => this.#plain(this.write(one)) === plain) ?? readings[0];
  }

  get #style(): 'field' | 'minutes' | 'seconds' {
    return this.precision === 'date' ? 'field' : this.precision;
  }

  #plain(text: string): string {
    return fold(this.#locale.toPlain(text)).trim();
  }

  #writeToken({ type, text }: Token, moment: string): string {
    const locale = this.#locale;
    const { date = '', time = '00:00' } = splitMoment(moment);
    const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = `${date}-${time}`
      .split(/[-:]/)
      .map(Number);
    if (type === 'literal') return text;
    if (type === 'weekday') return locale.write(date, text.length > 3 ? 'weekday' : 'shortWeekday');
    if (type === 'dayPeriod') return locale.dayPeriods[hour < 12 ? 0 : 1] ?? '';
    if (type === 'month' && text.length > 2) return locale.monthInDate(date, text.length === 3);
    if (type === 'year') return text.length === 2 ? locale.writePadded(year % 100, 2) : locale.writePadded(year, 4);
    return locale.writePadded(
      { month, day, hour: text.startsWith('h') ? hour % 12 || 12 : hour, minute, second }[type],
      text.length,
    );
  }

  /** Longest name first. A name with a digit, as in Japanese, is read as its number. */
  #monthsNamedIn(plain: string): { name: string; number: number }[] {
    if (!/\p{L}/u.test(plain)) return [];
    const months = Array.from({ length: 12 }, (_, index) => index + 1).flatMap((number) => {
      const date = `2000-${pad(number)}-01`;
      const names = [
        this.#locale.write(date, 'monthName'),
        ...[false, true].map((isShort) => this.#locale.monthInDate(date, isShort)),
      ];
      return names.map((name) => ({ name: this.#plain(name).replace(/\.$/, ''), number }));
    });
    return months
      .filter(({ name }) => !/\d/.test(name) && plain.includes(name))
      .sort((a, b) => b.name.length - a.name.length);
  }

  #readWith(plain: string, defaultTime: string, named?: { name: string; number: number }): string | undefined {
    const rest = this.#withoutWeekday(named ? plain.replace(named.name, ' ') : plain);
    const found = this.#fieldsOf(rest, Boolean(named));
    const { year = '', month = named?.number, day = 1, hour, minute, second } = found ?? {};
    if (year.length !== 2 && year.length !== 4) return undefined;
    const latest = new Date().getFullYear() + YEARS_AHEAD;
    const date = dateFrom(
      year.length === 2 ? latest - ((latest - Number(year)) % 100) : Number(year),
      Number(month),
      Number(day),
    );
    if (!date || hour === undefined) return date && this.join(date, defaultTime);
    const period = this.#periodIn(rest);
    const hours = period < 0 || Number(hour) > 12 ? Number(hour) : (Number(hour) % 12) + 12 * period;
    const time = asTime([hours, minute, second].map(pad).join(':'));
    return time && this.precision !== 'date' && (period !== 0 || hours < 12) ? this.join(date, time) : undefined;
  }

  #withoutWeekday(plain: string): string {
    const token = this.#tokens.find(({ type }) => type === 'weekday');
    const names = token
      ? Array.from({ length: 7 }, (_, day) => this.#plain(this.#writeToken(token, addDays('2000-01-01', day))))
      : [];
    return plain.replace(names.find((name) => plain.includes(name)) ?? '', '');
  }

  /** 0 for AM, 1 for PM, and -1 for neither. */
  #periodIn(plain: string): number {
    const bare = (text: string): string => text.replace(/[\s.]/g, '');
    const words = this.#tokens.filter(({ type, text }) => type === 'literal' && /\p{L}/u.test(text));
    const rest = bare(words.reduce((left, { text }) => left.replace(this.#plain(text), ''), plain));
    const own = this.#locale.dayPeriods.findIndex((name) => rest.includes(bare(this.#plain(name))));
    return own < 0 ? [/\dam?$/, /\dpm?$/].findIndex((english) => english.test(rest)) : own;
  }

  #fieldsOf(plain: string, isMonthNamed: boolean): Partial<Record<Field, string>> | undefined {
    const zip = (fields: Field[], numbers: (string | undefined)[]): Partial<Record<Field, string>> =>
      Object.fromEntries(fields.map((field, index) => [field, numbers[index]]));
    const tokens = this.#tokens.filter(
      ({ type }) => [...DATE, ...TIME].includes(type as Field) && !(isMonthNamed && type === 'month'),
    );
    let order = tokens.map(({ type }) => type as Field);
    const iso = !order.join().startsWith('year,day') && ISO.exec(plain);
    if (iso) return zip([...DATE, ...TIME], iso.slice(1));

    let numbers: string[] = plain.match(/\d+/g) ?? [];
    // As in yyyyMMdd.
    const packed = new RegExp(`^${tokens.map(({ text }) => `(\\d{${text.length}})`).join('')}$`).exec(numbers.join(''));
    const isPacked = tokens.some(
      (token, index) => this.#tokens[this.#tokens.indexOf(token) + 1] === (tokens[index + 1] ?? null),
    );
    if (packed && isPacked) numbers = packed.slice(1);
    if (!this.#pattern && !isMonthNamed && numbers[0]?.length === 4)
      order = [...DATE, ...order.filter((field) => TIME.includes(field))];
    // The seconds may be left out, then the minutes, then the hour.
    const orders = [3, 2, 1, 0].map((kept) => order.filter((field) => !TIME.slice(kept).includes(field)));
    const fitting = orders.find(({ length }) => length === numbers.length);
    return fitting && zip(fitting, numbers);
  }
}
