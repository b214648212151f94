import { asTime, splitMoment } from './dates.ts';

type Settings = Partial<Record<'min' | 'max' | 'defaultTime', string>>;

/** A malformed setting is passed over, so the page's author is told of it. */
export function reportSettings(settings: Settings, changed: ReadonlyMap<string, unknown>): void {
  for (const name of ['min', 'max', 'defaultTime'] as const) {
    const text = changed.has(name) && settings[name];
    const isTime = name === 'defaultTime';
    if (!text || (isTime ? asTime(text) : splitMoment(text).date)) continue;
    console.error(`The calendar's ${name} "${text}" is passed over. Write it as ${isTime ? 'HH:mm' : 'YYYY-MM-DD'}.`);
  }
}
