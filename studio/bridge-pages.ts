import { posix } from 'node:path';
import { type Bridge, previewBridges, previewPage } from '../bridges/index.ts';
import { findIn, type Root } from '../core/index.ts';
import { forStyleElement } from './gallery/pages.ts';
import type { SkinView, StudioState } from './protocol.ts';
import { Refused } from './refusal.ts';

interface Page {
  html: string;
  files: Record<string, string | Uint8Array>;
}

/** For each bridge whose library a project has, a page of that library's components. Each is made when it is first shown. */
export class BridgePages {
  readonly #makers: ReadonlyMap<Bridge, () => Promise<Page>>;
  readonly #pages = new Map<Bridge, Promise<Page>>();

  constructor(makers: ReadonlyMap<Bridge, () => Promise<Page>> = new Map()) {
    this.#makers = makers;
  }

  /** A library may also be in a jar among the `roots`. */
  static async find(dir: string, roots: readonly Root[]): Promise<BridgePages> {
    const read = (name: string): Uint8Array | undefined => {
      const found = roots.map((root) => findIn(root, name)).find(Boolean);
      return found?.root.read(found.name);
    };
    const bridges = await previewBridges({ dir, read });
    return new BridgePages(new Map(bridges.map((bridge) => [bridge, () => previewPage(bridge, { dir, read })])));
  }

  get list(): StudioState['bridges'] {
    return [...this.#makers.keys()].map(({ name, title }) => ({ name, title }));
  }

  named(name: string | undefined): Bridge | undefined {
    return [...this.#makers.keys()].find((bridge) => bridge.name === name);
  }

  /** The studio's page fills the skin's stylesheet in, unless it is given here. */
  async page(bridge: Bridge, css: string, scheme: SkinView['scheme']): Promise<string> {
    const { html } = await this.#made(bridge);
    const additions = `<link rel="icon" href="data:,">
<style data-skin-sheet>${forStyleElement(css)}</style>
<script defer src="../../gallery/assets/gallery.js"></script>
</head>`;
    return html.replace('<html', `<html data-skin-scheme="${scheme}"`).replace('</head>', () => additions);
  }

  async file(bridge: Bridge, path: string): Promise<string | Uint8Array> {
    const { files } = await this.#made(bridge);
    const [, content] = Object.entries(files).find(([name]) => posix.normalize(name) === path) ?? [];
    if (content === undefined) throw new Refused(404, `The page of ${bridge.title} has no ${path}.`);
    return content;
  }

  #made(bridge: Bridge): Promise<Page> {
    const page = this.#pages.get(bridge) ?? (this.#makers.get(bridge) as () => Promise<Page>)();
    this.#pages.set(bridge, page);
    return page;
  }
}
