import { locate, type Report } from '../../core/index.ts';
import { SEEDS } from '../standard/parameters.ts';
import { SETTINGS } from './settings.ts';
import type { Skin } from './skin.ts';
import type { SkinFile } from './skin-file.ts';

const checked = new WeakSet<SkinFile>();
const lowerCaseKeys = new WeakMap<SkinFile, Map<string, string>>();
const SETTINGS_BY_LOWER_CASE = byLowerCase([...SETTINGS, ...SEEDS.keys()]);

/** Warns about keys that will not do what their author meant. `chain` is a skin and its bases. */
export function warnAboutKeys(chain: readonly SkinFile[], defaults: Skin, report: Report): void {
  for (const [index, file] of chain.entries()) {
    if (checked.has(file)) continue;
    checked.add(file);
    const bases = [...chain.slice(index + 1), ...defaults.chain];
    for (const { key, keyAt } of file.entries.values()) {
      if (key === 'render.kit') {
        report.warn('render.kit chooses a JSF render kit, and has no effect here.', 'Remove it.', locate(keyAt));
      }
      const token = chain.find(({ tokens }) => tokens?.has(key))?.tokens?.get(key);
      if (token && !SETTINGS.has(key) && key.includes('.')) {
        const message = `This makes a parameter called ${key}, and leaves the token ${token.variable} as it is.`;
        report.warn(message, 'Change a token in its own file.', locate(keyAt));
      }
      const known =
        SETTINGS.has(key) || bases.some(({ entries }) => entries.has(key)) ? key : sameButForCase(key, bases);
      if (known === undefined || known === key) continue;
      report.warn(
        `"${key}" differs from "${known}" only in case, so it does not set it.`,
        `Write "${known}".`,
        locate(keyAt),
      );
    }
  }
}

/** A row, with its keys in the letter case that its bases have them in: a table's header may be in any. */
export function inCaseOf(row: SkinFile, bases: readonly SkinFile[]): SkinFile {
  const respell = (key: string): string => {
    const [, side = '', name = key] = /^(light\.|dark\.)(.+)/.exec(key) ?? [];
    return bases.some(({ entries }) => entries.has(name)) ? key : side + (sameButForCase(name, bases) ?? name);
  };
  const entries = [...row.entries.values()].map((entry) => ({ ...entry, key: respell(entry.key) }));
  if (entries.every(({ key }) => row.entries.has(key))) return row;
  return { ...row, entries: new Map(entries.map((entry) => [entry.key, entry])) };
}

function sameButForCase(key: string, bases: readonly SkinFile[]): string | undefined {
  const lower = key.toLowerCase();
  return bases.reduce((found, base) => found ?? keysOf(base).get(lower), SETTINGS_BY_LOWER_CASE.get(lower));
}

function keysOf(file: SkinFile): Map<string, string> {
  const keys = lowerCaseKeys.get(file) ?? byLowerCase(file.entries.keys());
  lowerCaseKeys.set(file, keys);
  return keys;
}

function byLowerCase(keys: Iterable<string>): Map<string, string> {
  return new Map([...keys].reverse().map((key) => [key.toLowerCase(), key]));
}
