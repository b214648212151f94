/** RichFaces 3's class and RichFaces 4's, for each kind of day. The first that applies gives the day its background. */
const KINDS = {
  chosen: 'rich-calendar-select rf-cal-sel',
  between: 'rich-calendar-range',
  today: 'rich-calendar-today rf-cal-today',
  marked: 'rich-calendar-spec rf-cal-spec',
  weekend: 'rich-calendar-holly rf-cal-holiday',
};

/** One kind for each day, so that no skin has to rank them. */
export function dayClasses(kinds: Record<keyof typeof KINDS, unknown>, isOutside: boolean): string {
  const kind = Object.entries(KINDS).find(([name]) => kinds[name as keyof typeof KINDS])?.[1];
  return [kind, isOutside && 'rich-calendar-boundary-dates rf-cal-boundary-day'].filter(Boolean).join(' ');
}
