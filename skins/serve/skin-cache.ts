import { LRUCache } from 'lru-cache';
import { contentHash, InputError, Source } from '../../core/index.ts';
import { readSkinFile } from '../parameters/skin-file.ts';
import { definitionText } from './definition-text.ts';
import { type OpenRenderer, openRenderer } from './open-renderer.ts';
import type { SkinHandlerOptions } from './options.ts';
import { type SkinFiles, skinFiles } from './skin-files.ts';
import type { SkinRenderer } from './skin-renderer.ts';
import type { SourceVersions } from './source-versions.ts';

const DEFAULT_BYTES = 32 * 1024 * 1024;
/** What a file costs beside its bytes. */
const OVERHEAD_BYTES = 512;
/** Long enough that a broken skin is not rendered for each request, and short enough for a passing fault. */
const FAULT_MS = 5000;

interface Entry {
  outcome: SkinFiles | InputError;
  /** The hash of what the application gave; empty for a skin from the search path. */
  definition: string;
  checkedAt: number;
}

/** The rendered skins that were used last. Callers that want the same skin at the same time share the work. */
export class SkinCache {
  readonly #options: SkinHandlerOptions;
  readonly #entries: LRUCache<string, Entry>;
  readonly #pending = new Map<string, Promise<Entry | undefined>>();
  #renderer: Promise<OpenRenderer> | undefined;
  #sources: SourceVersions | undefined;

  constructor(options: SkinHandlerOptions) {
    this.#options = options;
    this.#entries = new LRUCache({ maxSize: Math.ceil(options.cacheBytes ?? DEFAULT_BYTES), sizeCalculation: sizeOf });
  }

  get size(): { skins: number; bytes: number } {
    return { skins: this.#entries.size, bytes: this.#entries.calculatedSize };
  }

  /**
   * A skin's files, if there is such a skin. When the cached ones do not satisfy `isCurrent`, the application is asked
   * again: another process may have handed out the URL of a newer version.
   */
  async get(name: string, isCurrent: (files: SkinFiles) => boolean = () => true): Promise<SkinFiles | undefined> {
    if (this.#sources?.hasChanged()) this.invalidate();
    const known = this.#entries.get(name);
    const isFresh = known && Date.now() - known.checkedAt < (this.#options.recheckSeconds ?? Infinity) * 1000;
    const isUsable = isFresh && (known.outcome instanceof InputError || isCurrent(known.outcome));
    const entry = isUsable ? known : await (this.#pending.get(name) ?? this.#start(name, known));
    if (entry?.outcome instanceof InputError) throw entry.outcome;
    return entry?.outcome;
  }

  invalidate(name?: string): void {
    if (name === undefined) {
      this.#entries.clear();
      this.#pending.clear();
      this.#renderer = this.#sources = undefined;
    } else {
      this.#entries.delete(name);
      this.#pending.delete(name);
    }
  }

  #start(name: string, known: Entry | undefined): Promise<Entry | undefined> {
    // Work that was invalidated on the way is no longer the pending one, and must not be kept.
    const isWanted = (): boolean => this.#pending.get(name) === pending;
    const pending: Promise<Entry | undefined> = this.#load(name, known)
      .then((entry) => {
        const keeping = entry?.outcome instanceof InputError ? { ttl: FAULT_MS, noUpdateTTL: entry === known } : {};
        if (isWanted()) this.#entries.set(name, entry, keeping);
        return entry;
      })
      .finally(() => isWanted() && this.#pending.delete(name));
    this.#pending.set(name, pending);
    return pending;
  }

  async #load(name: string, known: Entry | undefined): Promise<Entry | undefined> {
    const given = (await this.#options.skin?.(name)) ?? undefined;
    const text = given === undefined ? undefined : definitionText(name, given);
    const definition = text === undefined ? '' : contentHash(text);
    if (known?.definition === definition) return Object.assign(known, { checkedAt: Date.now() });
    const { renderer, sources } = await this.#open();
    const startedAt = Date.now();
    try {
      if (text === undefined && !renderer.catalogue.find(name)) return undefined;
      return { outcome: await this.#render(renderer, name, text), definition, checkedAt: Date.now() };
    } finally {
      sources.note(startedAt);
    }
  }

  async #render(renderer: SkinRenderer, name: string, text: string | undefined): Promise<Entry['outcome']> {
    try {
      const rendered = await renderer.render(({ catalogue, report }) =>
        text === undefined
          ? catalogue.load(name)
          : catalogue.link(readSkinFile(name, new Source(`${name}.skin.properties`, text), report)),
      );
      for (const warning of rendered.warnings) this.#options.onWarning?.(warning);
      return skinFiles(rendered);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  async #open(): Promise<OpenRenderer> {
    this.#renderer ??= openRenderer(this.#options);
    const opening = this.#renderer;
    try {
      const opened = await opening;
      if (this.#renderer === opening) this.#sources = opened.sources;
      return opened;
    } catch (error) {
      if (this.#renderer === opening) this.#renderer = undefined;
      throw error;
    }
  }
}

function sizeOf({ outcome }: Entry): number {
  if (outcome instanceof InputError) return JSON.stringify(outcome.diagnostics).length + 8 * OVERHEAD_BYTES;
  return [...outcome.values()].reduce((sum, { bytes }) => sum + bytes.length + OVERHEAD_BYTES, 0);
}
