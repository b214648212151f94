import { didYouMean, fault, type Location, Report, type Resource } from '../../core/index.ts';
import { readEntries, skinNameOf, skinNameProblem } from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import { replaceEntry } from './mend-skin.ts';
import { isExpression, type Settings } from './settings.ts';
import { type Sources, sourceOf, warnIfDifferent } from './sources.ts';
import { ADD_ON_SKINS, isStockSkin } from './stock.ts';
import { initialValue } from './web-xml.ts';

/** Puts the skins that are to be built into a draft. */
export class SkinChooser {
  readonly #sources: Sources;
  readonly #draft: Draft;
  readonly #report: Report;
  readonly #found = new Map<string, Resource>();
  /** A skin's name in the project, by its name in the sources. */
  readonly #names = new Map<string, string>();

  constructor(sources: Sources, draft: Draft, report: Report) {
    this.#sources = sources;
    this.#draft = draft;
    this.#report = report;
    const inPlace = ({ name }: Resource): boolean => /^(?:META-INF\/skins\/)?[^/]+$/.test(name);
    for (const skin of [...sources.skins.filter(inPlace), ...sources.skins.filter((other) => !inPlace(other))]) {
      const first = this.#found.get(skinNameOf(skin.name));
      if (!first) this.#found.set(skinNameOf(skin.name), skin);
      else if (!isStockSkin(skin)) warnIfDifferent(skin, first, report);
    }
  }

  /** The application's own skins and add-ons, the one that it shows, and `also`. Gives the one that it shows, if that is known. */
  choose(settings: Settings, also: readonly string[]): string | undefined {
    for (const [name, skin] of this.#found) if (!isStockSkin(skin) || ADD_ON_SKINS.includes(name)) this.#take(name);
    for (const name of also) {
      if (!this.#take(name)) throw fault(`There is no skin "${name}".`, this.#nearest(name, 'See "skin list".'));
    }
    const hasOwn = this.#draft.skinNames.some((name) => !ADD_ON_SKINS.includes(name) || also.includes(name));
    const shown = this.#shownSkin(settings, hasOwn);
    if (!shown && !hasOwn) for (const name of this.#found.keys()) if (name !== 'NULL') this.#take(name);
    if (!this.#draft.skinNames.length && (this.#sources.sheets.size || settings.namesRichFaces)) this.#take('DEFAULT');
    this.#chooseBase(settings);
    this.#followRenames();
    return shown;
  }

  /** Adds a skin file under its name, or the nearest usable one, which it gives. */
  add(name: string, bytes: Uint8Array): string {
    const taken = new Set(this.#draft.skinNames.map((other) => other.toLowerCase()));
    const tidy =
      name
        .replace(/[^\p{L}\p{N}_]+/gu, '-')
        .slice(0, 80)
        .replace(/^[-_]+|-+$/g, '') || 'skin';
    const base = [name, tidy, `${tidy}-skin`].find((candidate) => !skinNameProblem(candidate)) ?? 'skin';
    let usable = base;
    for (let number = 2; taken.has(usable.toLowerCase()); number++) usable = `${base}-${number}`;
    const copy = this.#draft.skins.add(`${usable}.skin.properties`, bytes);
    if (usable !== name) {
      const cure = 'Use the new name in your pages, or rename the file.';
      copy.note(0, {
        message: `The skin ${JSON.stringify(name)} is now called ${usable}, so that files can bear its name.`,
        cure,
      });
    }
    return usable;
  }

  #take(name: string): string | undefined {
    if (this.#names.has(name)) return this.#names.get(name);
    const skin = this.#found.get(name) ?? this.#draft.pipeline().catalogue.find(name);
    if (!skin) return undefined;
    const faults = new Report();
    if (faults.attempt(() => sourceOf(skin))) this.#names.set(name, this.add(name, skin.root.read(skin.name)));
    for (const { message, cure, location } of faults.diagnostics) {
      this.#report.warn(`${message} The skin ${name} is left out.`, `${cure} Then put it in skins/.`, location);
    }
    // From now on it goes by its name in the project alone.
    if (this.#found.has(name)) this.#draft.styles.hidden.add(skin.name);
    return this.#names.get(name);
  }

  #shownSkin({ skin, hasWebXml }: Settings, hasOwn: boolean): string | undefined {
    if (!skin) return hasWebXml && (this.#found.size || this.#sources.sheets.size) ? this.#take('DEFAULT') : undefined;
    if (!isExpression(skin.value)) return this.#take(skin.value) ?? this.#missing(skin.value, skin.location);
    const initial = initialValue(skin.value, this.#sources.files);
    const shown = initial === undefined ? undefined : this.#take(initial);
    const others = [...this.#found.keys()].filter((name) => !this.#names.has(name));
    // With nothing else to build, all of them are.
    const which = !others.length ? 'any other stock skin' : shown || hasOwn ? `any of ${others.join(', ')}` : '';
    this.#report.warn(
      `The application chooses its skin as it runs, by ${skin.value}.`,
      `Link ${skin.value}.css in the pages.${which && ` If it may choose ${which}, import with --skin NAME for each.`}`,
      skin.location,
    );
    return shown;
  }

  #chooseBase({ baseSkin, version }: Settings): void {
    const { config } = this.#draft;
    if (version === 4) config.baseSkin = 'none';
    if (!baseSkin) return;
    const { value, location } = baseSkin;
    const name = isExpression(value) ? initialValue(value, this.#sources.files) : value;
    const known = name && (this.#names.get(name) ?? (this.#draft.pipeline().catalogue.find(name) && name));
    if (known) config.baseSkin = known;
    if (isExpression(value)) {
      const cure = 'Name the right one as "baseSkin" in package.json.';
      this.#report.warn(
        `The application chooses its base skin as it runs; here it is ${config.baseSkin ?? 'DEFAULT'}.`,
        cure,
        location,
      );
    } else if (!known) this.#missing(value, location);
  }

  #followRenames(): void {
    for (const copy of this.#draft.skins.copies.values()) {
      const entry = readEntries(copy.source).findLast(({ key }) => key === 'baseSkin');
      const name = entry && this.#names.get(entry.value);
      if (name && name !== entry.value) copy.edit(replaceEntry(entry, name, 'The base skin has a new name.'));
    }
    this.#draft.commit();
  }

  #missing(name: string, location: Location): undefined {
    const cure = this.#nearest(name, 'Import again, with the jar or folder that holds it as one more source.');
    this.#report.warn(`The skin "${name}" is not in the sources.`, cure, location);
    return undefined;
  }

  #nearest(name: string, otherwise: string): string {
    return didYouMean(name, this.#draft.pipeline().catalogue.available().keys(), otherwise);
  }
}
