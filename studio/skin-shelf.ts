import { byCodeUnit, type ProjectPackage, type Report, type Resource, type Root } from '../core/index.ts';
import {
  builtinRoot,
  findBasePackages,
  type PipelineSettings,
  projectSkinFiles,
  type RenderedSkin,
  type SkinProject,
  SkinRenderer,
} from '../skins/index.ts';
import { editSkinFile } from './edit-skin-file.ts';
import type { Draft, Edit, ListedSkin } from './protocol.ts';
import { Refused } from './refusal.ts';

const ORIGINS: ListedSkin['origin'][] = ['project', 'installed', 'builtIn'];
const LEADING = ['modernLight', 'modernDark'];

/** The skins that the studio shows, rendered as they would be if some drafts were saved. */
export class SkinShelf {
  readonly options: PipelineSettings;
  /** The project's own skin files: the only ones that may be saved. */
  readonly own: ReadonlyMap<string, Resource>;
  readonly #files: ReadonlyMap<string, Resource>;
  readonly #renderer: SkinRenderer;
  /** By file, and only while a skin is being loaded. */
  #edits = new Map<string, Edit[]>();

  /** A component library has no skin project, and is shown in the skins of the packages that it depends on. */
  constructor(host: ProjectPackage, project: SkinProject | undefined, report: Report) {
    const roots = project?.roots ?? findBasePackages(host).map(({ root }) => root);
    this.options = { ...project?.options, inlineLimit: Number.POSITIVE_INFINITY };
    this.own = (project && report.attempt(() => projectSkinFiles(project, report))) ?? new Map();
    const withEdits = [...roots, builtinRoot].map((root) => this.#withEdits(root));
    this.#renderer = new SkinRenderer({ roots: withEdits, options: this.options, project });
    this.#files = this.#renderer.catalogue.available();
  }

  list(): ListedSkin[] {
    const originOf = (name: string, { file }: Resource): ListedSkin['origin'] =>
      this.own.has(name) ? 'project' : file.startsWith(builtinRoot.dir) ? 'builtIn' : 'installed';
    const rank = ({ origin }: ListedSkin): number => ORIGINS.indexOf(origin);
    const lead = ({ name }: ListedSkin): number => LEADING.toReversed().indexOf(name);
    return [...this.#files]
      .map(([name, resource]) => ({ name, origin: originOf(name, resource) }))
      .sort((a, b) => rank(a) - rank(b) || lead(b) - lead(a) || byCodeUnit(a.name, b.name));
  }

  require(name: string): Resource {
    const resource = this.#files.get(name);
    if (!resource) throw new Refused(404, `There is no skin "${name}".`);
    return resource;
  }

  /** Reads the skin files afresh. Throws InputError. */
  render(name: string, drafts: readonly Draft[] = []): Promise<RenderedSkin> {
    const resource = this.require(name);
    return this.#renderer.render(
      ({ catalogue }) => {
        this.#edits = new Map(drafts.map(({ skin, edits }) => [this.#files.get(skin)?.file ?? '', edits]));
        try {
          catalogue.forget();
          return catalogue.loadFile(resource);
        } finally {
          this.#edits = new Map();
        }
      },
      ['css', 'controls.css'],
    );
  }

  #withEdits(root: Root): Root {
    return {
      find: (name) => root.find(name),
      list: (folder) => root.list(folder),
      entries: (folder) => root.entries(folder),
      pathOf: (name) => root.pathOf(name),
      read: (name, limit) => {
        const [file, bytes] = [root.pathOf(name), root.read(name, limit)];
        const edits = this.#edits.get(file);
        return edits ? editSkinFile(file, bytes, edits) : bytes;
      },
    };
  }
}
