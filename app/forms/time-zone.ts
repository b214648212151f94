const clocks = new Map<string, Intl.DateTimeFormat>();

function offsetAt(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const clock = clocks.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  clocks.set(timeZone, clock);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(clock.format(time)) ?? [];
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** What a clock in the zone shows at a moment, as `YYYY-MM-DDTHH:mm:ss.sss`. */
export function wallTime(moment: string | number, timeZone: string): string {
  const time = new Date(moment).getTime();
  if (Number.isNaN(time)) return String(moment);
  return new Date(time + offsetAt(time, timeZone)).toISOString().slice(0, -1);
}

/** The moment at which a clock in the zone shows this, or nothing for a time that it skips. */
export function momentAt(wall: string, timeZone: string): string | undefined {
  const shown = Date.parse(`${wall}Z`);
  if (Number.isNaN(shown)) return undefined;
  const time = shown - offsetAt(shown - offsetAt(shown, timeZone), timeZone);
  return wallTime(time, timeZone).startsWith(wall) ? new Date(time).toISOString() : undefined;
}
