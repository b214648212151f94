// A date is its YYYY-MM-DD text, which sorts rightly. The arithmetic is in UTC, where every day has 24 hours.
export const FIRST_DATE = '0001-01-01';
export const LAST_DATE = '9999-12-31';
const DAY_MS = 86_400_000;

export const timeOf = (date: string): number => Date.parse(`${date}T00:00Z`);

const dateAt = (time: number): string => new Date(time).toISOString().split('T')[0] ?? '';

/** The date of these numbers, if there is such a day. */
export function dateFrom(year: number, month: number, day: number): string | undefined {
  const pad = (number: number, length: number): string => String(number).padStart(length, '0');
  return asDate(`${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`);
}

/** The text itself, if it is a date. */
export function asDate(text = ''): string | undefined {
  const isWellFormed = /^\d{4}-\d\d-\d\d$/.test(text) && text >= FIRST_DATE && !Number.isNaN(timeOf(text));
  return isWellFormed && dateAt(timeOf(text)) === text ? text : undefined;
}

export function today(): string {
  const now = new Date();
  return dateAt(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

export const addDays = (date: string, days: number): string => dateAt(timeOf(date) + days * DAY_MS);

/** The same day of another month, or the last day of a month that is too short. */
export function addMonths(date: string, months: number): string {
  const moved = new Date(timeOf(date));
  const day = moved.getUTCDate();
  moved.setUTCMonth(moved.getUTCMonth() + months + 1, 0);
  return dateAt(moved.setUTCDate(Math.min(day, moved.getUTCDate())));
}

export function clampDate(date: string, min: string, max: string): string {
  return timeOf(date) < timeOf(min) ? min : timeOf(date) > timeOf(max) ? max : date;
}

export const monthOf = (date: string): string => date.slice(0, -3);

/** From 1 for Monday to 7 for Sunday. */
export const weekdayOf = (date: string): number => new Date(timeOf(date)).getUTCDay() || 7;

export function startOfWeek(date: string, firstWeekday: number): string {
  return addDays(date, -((weekdayOf(date) - firstWeekday + 7) % 7));
}

/** Weeks that start on Monday are numbered as in ISO 8601. Of the others, the first is the one with 1 January. */
export function weekNumber(weekStart: string): number {
  const decisive = addDays(weekStart, weekdayOf(weekStart) === 1 ? 3 : 6);
  const newYear = `${decisive.slice(0, -6)}-01-01`;
  return Math.floor((timeOf(decisive) - timeOf(newYear)) / DAY_MS / 7) + 1;
}

/** The text itself, if it is a time of day: HH:mm or HH:mm:ss. */
export const asTime = (text = ''): string | undefined =>
  /^(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}$/.test(text) ? text : undefined;

/** The parts of YYYY-MM-DD or YYYY-MM-DDTHH:mm[:ss]. For any other text there are none. */
export function splitMoment(text = ''): { date?: string; time?: string } {
  const [, day, clock] = /^([^T]*)(?:T(.*))?$/s.exec(text) ?? [];
  const [date, time] = [asDate(day), asTime(clock)];
  return date && (time || clock === undefined) ? { date, time } : {};
}
