import type { Sort, TableState } from '../model.ts';

type Check = (value: unknown) => boolean;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText: Check = (value) => typeof value === 'string';
const isSort: Check = (value) => isText((value as Sort)?.field) && /^(?:a|de)scending$/.test((value as Sort).order);
const listOf = (check: Check) => (value: unknown) => Array.isArray(value) && value.every(check);
const recordOf = (check: Check) => (value: unknown) => isRecord(value) && Object.values(value).every(check);

const PARTS: Record<Exclude<keyof TableState, 'formatVersion'>, Check> = {
  columnOrder: listOf(isText),
  widths: recordOf((width) => typeof width === 'number' && width > 0),
  visible: recordOf((isVisible) => typeof isVisible === 'boolean'),
  sorts: listOf(isSort),
  filters: recordOf(isText),
  groupBy: isText,
  collapsedGroups: listOf(isText),
};

/** What can be used of a stored state. A damaged one must not keep the table from showing, so it only warns. */
export function readState(stored: unknown, label: string | undefined): Partial<TableState> {
  const warn = (fault: string): void => console.warn(`The table state of "${label}" ${fault}`);
  if (!isRecord(stored) || stored.formatVersion !== 1) {
    warn('is not of formatVersion 1, and is not used. Store the detail of state-change as it is.');
    return {};
  }
  const parts = Object.entries(PARTS).filter(([name, isSound]) => {
    if (stored[name] !== undefined && !isSound(stored[name])) warn(`has a damaged "${name}", which is not used.`);
    return isSound(stored[name]);
  });
  return Object.fromEntries(parts.map(([name]) => [name, stored[name]]));
}
