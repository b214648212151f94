import type { Item, TreeNode } from './model.ts';

type Loader = (request: { node: TreeNode }, signal: AbortSignal) => TreeNode[] | Promise<TreeNode[]>;

interface Load {
  running: AbortController;
  status: Item['status'];
  children?: TreeNode[];
}

interface Outcomes {
  loaded(): void;
  failed(node: TreeNode, error: unknown): void;
}

/** The children that a loader has given or is getting, by id. The page's own nodes are never changed. */
export class LazyChildren {
  readonly #loads = new Map<string, Load>();
  readonly #outcomes: Outcomes;

  constructor(outcomes: Outcomes) {
    this.#outcomes = outcomes;
  }

  of(id: string): Load | undefined {
    return this.#loads.get(id);
  }

  async load(loader: Loader, node: TreeNode): Promise<void> {
    const running = new AbortController();
    const load: Load = { running, status: 'loading' };
    this.#loads.set(String(node.id), load);
    try {
      const children = await Promise.resolve().then(() => loader({ node }, running.signal));
      if (running.signal.aborted) return;
      if (!Array.isArray(children)) throw new TypeError('The loader of a tree gave no nodes. Return a list.');
      Object.assign(load, { children, status: undefined });
      this.#outcomes.loaded();
    } catch (error) {
      if (running.signal.aborted) return;
      load.status = 'failed';
      this.#outcomes.failed(node, error);
    }
  }

  forget(isMeant: (id: string, status: Item['status']) => boolean): void {
    for (const [id, { running, status }] of this.#loads) {
      if (!isMeant(id, status)) continue;
      running.abort();
      this.#loads.delete(id);
    }
  }
}
