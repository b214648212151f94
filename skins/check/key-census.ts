import { decodeText, locate, type Position, type Report, type SearchPath, type Source } from '../../core/index.ts';
import type { Skin } from '../parameters/skin.ts';
import { type Entry, SKIN_FILE_ENDING, type SkinFile } from '../parameters/skin-file.ts';
import { checkDuplicates, checkUnused } from './check-keys.ts';
import { referencesOfAll } from './references.ts';

const MENTION = /--skin-[\p{L}\d_-]+|(?<=Skin\.|skin=["']|Skin\[["'])[\p{L}\d_-]+/gu;

const placeOf = ({ source, offset }: Position): string => `${source.file}:${offset}`;

/** The keys that a project's skins write and those that something reads, gathered skin by skin. */
export class KeyCensus {
  /** The project's skin files and tables, by path. */
  readonly sources = new Map<string, Source>();
  readonly #isOwn: (source: Source) => boolean;
  readonly #used: Set<string>;
  readonly #seen = new WeakSet<SkinFile>();
  /** By the place of the key, which all rows of a table share. */
  readonly #written = new Map<string, Entry>();
  /** By the place of the value: the lines for one side that a skin has had, and those that none has had yet. */
  readonly #applied = new Set<string>();
  readonly #idle = new Map<string, Entry>();

  /** `used` holds the parameters and variables that the sheets ask for, and is added to. */
  constructor(isOwn: (source: Source) => boolean, used: Set<string>) {
    this.#isOwn = isOwn;
    this.#used = used;
  }

  add(skin: Skin): void {
    for (const file of skin.chain) {
      if (file.kind === 'derived' || this.#seen.has(file)) continue;
      this.#seen.add(file);
      for (const entry of file.entries.values()) this.#addEntry(entry, file);
      for (const entry of file.otherSide ?? []) {
        const place = placeOf(entry.valueAt);
        if (this.#isOwn(entry.keyAt.source) && !this.#applied.has(place)) this.#idle.set(place, entry);
      }
    }
  }

  /** Call it when every skin has been added, and every sheet filled in. */
  check(path: SearchPath, allSheetsRead: boolean, report: Report): void {
    for (const name of namesInSheets(path)) this.#used.add(name);
    for (const source of this.sources.values()) if (SKIN_FILE_ENDING.test(source.file)) checkDuplicates(source, report);
    checkUnused(this.#written.values(), this.#used, allSheetsRead, report);
    for (const { key, valueAt } of this.#idle.values()) {
      const message = `${key} has no effect, since no skin with this line is ${key.split('.')[0]}.`;
      report.warn(message, 'Remove it, or write colorScheme=light dark for a pair.', locate(valueAt));
    }
  }

  #addEntry(entry: Entry, file: SkinFile): void {
    const { source } = entry.keyAt;
    // What a token source gives is no slip of anyone's.
    const isGiven = file.kind === 'tokens' && !SKIN_FILE_ENDING.test(source.file);
    if (isGiven || !this.#isOwn(source)) return void this.#used.add(entry.key);
    this.sources.set(source.file, source);
    this.#written.set(placeOf(entry.keyAt), entry);
    for (const name of referencesOfAll([entry])) this.#used.add(name);
    if (!file.otherSide) return;
    this.#applied.add(placeOf(entry.valueAt));
    this.#idle.delete(placeOf(entry.valueAt));
  }
}

/** Filling a sheet passes over a variable that has a fallback, and over a branch that no skin takes. */
function namesInSheets(path: SearchPath): string[] {
  const sheets = [...path.used.values()].filter(({ name }) => /\.[xes]?css$/i.test(name));
  return sheets.flatMap(({ root, name }) => decodeText(root.read(name)).text.match(MENTION) ?? []);
}
