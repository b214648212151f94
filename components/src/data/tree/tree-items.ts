import { unsafeHtml } from '#cdk';
import { TreeBase } from '#cdk/tree';
import { fillTemplate, templateIn } from '../../shared/fill-template.ts';
import { withKeys } from '../../shared/selection.ts';
import { VirtualRows } from '../../shared/virtual-rows.ts';
import { cssLength } from '../css-length.ts';
import { LazyChildren } from '../lazy-children.ts';
import type { Content } from '../rows.ts';
import type { Item, NodeType, TreeNode } from './model.ts';
import { texts } from './texts.ts';

/** The tree's first layer: which nodes show, and how each looks. */
export class TreeItems extends TreeBase {
  protected readonly t = texts(this);
  protected roots: Item[] = [];
  protected visible: Item[] = [];
  /** Those in the document: all that show, or with `height` those near the view. */
  protected near: Item[] = [];
  protected isInDocument = false;
  /** False in a render that only follows a scroll, which must not read every node again. */
  protected isStale = true;
  protected readonly virtual = new VirtualRows(() => this.updateView());
  readonly #lazy = new LazyChildren<TreeNode, TreeNode>({
    loaded: () => this.update(),
    failed: (id, node, error) => {
      this.expanded = withKeys(this.expanded, [id], false);
      this.emit('load-error', { node, error });
    },
    notAList: 'The loader of a tree gave no nodes. Return a list.',
  });

  /** Forgets what the loader gave for one node, or for all, and asks again for those that are open. */
  refresh(id?: string | number): void {
    this.#lazy.forget((loaded) => id === undefined || loaded === String(id));
    this.update();
  }

  override update(): void {
    this.isStale = true;
    super.update();
  }

  protected updateView(): void {
    super.update();
  }

  protected override connected(): void {
    this.isInDocument = true;
  }

  protected override disconnected(): void {
    this.isInDocument = false;
    this.#lazy.forget((_, status) => status === 'loading');
    this.virtual.detach();
  }

  protected override rendered(): void {
    this.virtual.attach(this.ref('tree'), this.ref('body'));
  }

  protected arrange(): void {
    const expanded = new Set(this.expanded.map(String));
    const visible: Item[] = [];
    const itemsOf = (nodes: TreeNode[], parent?: Item): Item[] =>
      nodes.map((node, at) => {
        const id = String(node.id);
        const children = node.children?.length ? node.children : node.lazy ? this.#loaded(node, expanded) : undefined;
        const isBranch = children ? children.length > 0 : Boolean(node.lazy);
        const item: Item = {
          id,
          node,
          parent,
          index: visible.length,
          level: (parent?.level ?? 0) + 1,
          position: at + 1,
          siblingCount: nodes.length,
          isBranch,
          isOpen: isBranch && expanded.has(id),
          status: node.lazy ? this.#lazy.of(id)?.status : undefined,
          children: undefined,
        };
        visible.push(item);
        if (item.isOpen && children) item.children = itemsOf(children, item);
        return item;
      });
    this.roots = itemsOf(this.nodes);
    this.visible = visible;
  }

  #loaded(node: TreeNode, expanded: Set<string>): TreeNode[] | undefined {
    const [id, { loader }] = [String(node.id), this];
    const load = this.#lazy.of(id);
    if (expanded.has(id) && (!load || load.status === 'failed') && loader && this.isInDocument) {
      void this.#lazy.load(id, node, (signal) => loader({ node }, signal));
    }
    return load?.children;
  }

  protected setOpen(items: Item[], open: boolean): void {
    const changing = items.filter(
      ({ isBranch, isOpen, node }) => isBranch && isOpen !== open && this.emit('toggle-request', { open, node }),
    );
    const ids = changing.map(({ id }) => id);
    if (ids.length) this.expanded = withKeys(this.expanded, ids, open);
    for (const { node } of changing) this.emit('toggle', { open, node });
  }

  protected get cssHeight(): string | undefined {
    return cssLength(this.height);
  }

  protected idOf({ id }: Item): string {
    return `${this.uid}-${encodeURIComponent(id)}`;
  }

  protected elementOf(item: Item | undefined): HTMLElement | undefined {
    return (item && this.ref('tree')?.querySelector<HTMLElement>(`#${CSS.escape(this.idOf(item))}`)) ?? undefined;
  }

  /** The node's own setting, else that of its type. */
  protected settingOf<Name extends keyof NodeType>(node: TreeNode, name: Name): NodeType[Name] {
    return node[name] ?? this.nodeTypes?.[node.type ?? '*']?.[name] ?? this.nodeTypes?.['*']?.[name];
  }

  protected iconOf({ node, isBranch, isOpen }: Item): string | undefined {
    const name = isBranch ? (isOpen ? 'openIcon' : 'closedIcon') : 'leafIcon';
    return node[name] ?? node.icon ?? this.settingOf(node, name) ?? this.settingOf(node, 'icon');
  }

  protected contentOf({ node }: Item): Content {
    const own = this.renderNode?.(node);
    if (own !== undefined || !this.isInDocument) return own ?? node.label;
    const template = templateIn(this.slotted(`type:${node.type}`)) ?? templateIn(this.slotted('type:*'));
    return template ? unsafeHtml(fillTemplate(template, { ...(node.data as object), ...node })) : node.label;
  }
}
