import { byCodeUnit, type ProjectPackage, type Report, type Resource } from '../core/index.ts';
import {
  builtinRoot,
  findBasePackages,
  type Output,
  type PipelineSettings,
  projectSkinFiles,
  type RenderedSkin,
  SkinFolder,
  type SkinProject,
  SkinRenderer,
  validateSkin,
} from '../skins/index.ts';
import { withEdits } from './apply-edits.ts';
import type { Draft, ListedSkin } from './protocol.ts';
import { Refused } from './refusal.ts';

const ORIGINS: ListedSkin['origin'][] = ['project', 'installed', 'builtIn'];
const LEADING = ['modernLight', 'modernDark'];

export interface Showing {
  drafts?: readonly Draft[];
  /** The dark side, if the skin is a pair. */
  dark?: boolean | undefined;
  /** A bridge whose variables the skin needs, although the project may not use it. */
  bridge?: Output | undefined;
}

export interface ShownSkin extends RenderedSkin {
  side: 'light' | 'dark' | undefined;
}

type Search = Pick<SkinProject, 'roots' | 'options'>;

/** The skins that the studio shows, rendered as they would be if some drafts were saved. */
export class SkinShelf {
  readonly options: PipelineSettings;
  /** The project's own skins: the only ones that may be saved. */
  readonly own: ReadonlyMap<string, Resource>;
  readonly list: ListedSkin[];
  readonly #files: ReadonlyMap<string, Resource>;
  readonly #renderers = new Map<Output | undefined, SkinRenderer>();
  readonly #roots: Search['roots'];
  readonly #project: SkinProject | undefined;

  /** A component library has no skin project, and is shown in the skins of the packages that it depends on. */
  static async open(host: ProjectPackage, project: SkinProject | undefined, report: Report): Promise<SkinShelf> {
    if (project) return new SkinShelf(project, project, report);
    const packages = findBasePackages(host);
    const skinFolders = await Promise.all(packages.map(SkinFolder.ofPackage));
    return new SkinShelf({ roots: packages.map(({ root }) => root), options: { skinFolders } }, undefined, report);
  }

  private constructor({ roots, options }: Search, project: SkinProject | undefined, report: Report) {
    this.options = { ...options, inlineLimit: Number.POSITIVE_INFINITY };
    this.own = (project && report.attempt(() => projectSkinFiles(project, report))) ?? new Map();
    this.#roots = roots;
    this.#project = project;
    this.#files = this.#rendererFor(undefined).catalogue.available();
    this.list = this.#sorted();
  }

  require(name: string): Resource {
    const resource = this.#files.get(name);
    if (!resource) throw new Refused(404, `There is no skin "${name}".`);
    return resource;
  }

  /** Reads the skin files afresh. Throws InputError. */
  async render(name: string, { drafts = [], dark, bridge }: Showing = {}): Promise<ShownSkin> {
    const resource = this.require(name);
    const edits = new Map(drafts.map(({ skin, edits }) => [skin, edits]));
    let side: ShownSkin['side'];
    const rendered = await this.#rendererFor(bridge).render(
      ({ catalogue, report }) => {
        catalogue.amend = (file) => withEdits(file, edits.get(file.name));
        try {
          catalogue.forget();
          const skin = catalogue.loadFile(resource);
          if (!skin.sides) return skin;
          // An edit may break the side that is not shown.
          validateSkin(skin, report);
          side = dark ? 'dark' : 'light';
          return skin.sides[side];
        } finally {
          catalogue.amend = undefined;
        }
      },
      ['css', 'controls.css'],
    );
    return { ...rendered, side };
  }

  #rendererFor(bridge: Output | undefined): SkinRenderer {
    const others = this.options.outputs?.filter(({ name }) => name !== bridge?.name) ?? [];
    const options = bridge ? { ...this.options, palette: true, outputs: [bridge, ...others] } : this.options;
    const renderer =
      this.#renderers.get(bridge) ?? new SkinRenderer({ roots: this.#roots, options, project: this.#project });
    this.#renderers.set(bridge, renderer);
    return renderer;
  }

  #sorted(): ListedSkin[] {
    const originOf = (name: string, { file }: Resource): ListedSkin['origin'] =>
      this.own.has(name) ? 'project' : file.startsWith(builtinRoot.dir) ? 'builtIn' : 'installed';
    const rank = ({ origin }: ListedSkin): number => ORIGINS.indexOf(origin);
    const lead = ({ name }: ListedSkin): number => LEADING.toReversed().indexOf(name);
    return [...this.#files]
      .map(([name, resource]) => ({ name, origin: originOf(name, resource) }))
      .sort((a, b) => rank(a) - rank(b) || lead(b) - lead(a) || byCodeUnit(a.name, b.name));
  }
}
