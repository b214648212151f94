// What a page imports as `skinsmith/components/tree-nodes`, in the browser and on the server.
import type { TreeNode } from './model.ts';

export type { TreeNode };

// biome-ignore lint/suspicious/noExplicitAny: each level of a tree may hold another type of the caller's
type Anything = any;

/** A field of an item, or a function of it and its key. */
type Reader<Item, Value> = string | ((item: Item, key: string) => Value);

/** A list, another iterable, a `Map` or an object's entries. */
export type Collection<Item> = Iterable<Item> | Map<unknown, Item> | Record<string, Item>;

/** How the items of one collection become nodes. */
export interface Adaptor<Item = Anything> {
  /** Without it, the item itself as text. */
  label?: Reader<Item, unknown>;
  /** Unique in the tree. Without it, the path of keys to the item, such as `0/albums/2`. */
  id?: Reader<Item, string | number>;
  /** The nodes' `type`. */
  type?: string | ((item: Item, key: string) => string | undefined);
  /** Leaves out the items for which it gives false. */
  include?: (item: Item, key: string) => boolean;
  /** Where an item has more items like itself. */
  recurse?: Reader<Item, Collection<Item> | null | undefined>;
  /** Where it has items of other kinds, which follow those. */
  children?: (Adaptor & { from: Reader<Item, Collection<Anything> | null | undefined> })[];
}

/**
 * Nodes for a tree from your own nested or recursive collections. Each node has its item as `data`.
 *
 * @example
 * ```ts
 * import { toNodes } from 'skinsmith/components/tree-nodes';
 *
 * const folders = [{ name: 'src', folders: [], files: ['index.ts'] }];
 * const nodes = toNodes(folders, { label: 'name', recurse: 'folders', children: [{ from: 'files', type: 'file' }] });
 * ```
 */
export function toNodes<Item>(items: Collection<Item>, adaptor: Adaptor<Item> = {}): TreeNode[] {
  const ids = new Set<string>();
  const around = new Set<unknown>();

  const nodesOf = (collection: unknown, how: Adaptor, path: string): TreeNode[] =>
    entriesOf(collection, path)
      .filter(([key, item]) => how.include?.(item, key) ?? true)
      .map(([key, item]) => nodeOf(item, key, how, path + key));

  function nodeOf(item: unknown, key: string, how: Adaptor, path: string): TreeNode {
    const read = (reader: Reader<unknown, unknown>): unknown =>
      typeof reader === 'function' ? reader(item, key) : (item as Record<string, unknown> | null)?.[reader];
    const id = how.id ? read(how.id) : path;
    const label = how.label ? read(how.label) : item;
    if (around.has(item)) refuse(path, 'holds itself. Leave it out with `include`.');
    if (id === undefined || id === null) refuse(path, 'has no id. Check `id`, or leave it out to use the path.');
    if (ids.has(String(id))) refuse(path, `has the id "${id}", as another does. Leave \`id\` out to use the path.`);
    if (label === undefined || (!how.label && typeof label === 'object')) refuse(path, 'has no label. Check `label`.');
    ids.add(String(id));

    if (typeof item === 'object') around.add(item);
    const children = [
      ...(how.recurse ? nodesOf(read(how.recurse), how, `${path}/`) : []),
      ...(how.children ?? []).flatMap((inner, index) =>
        nodesOf(read(inner.from), inner, `${path}/${typeof inner.from === 'string' ? inner.from : `#${index}`}/`),
      ),
    ];
    around.delete(item);
    const type = typeof how.type === 'function' ? how.type(item, key) : how.type;
    const optional = { ...(type && { type }), ...(children.length > 0 && { children }) };
    return { id: String(id), label: String(label ?? ''), ...optional, data: item };
  }

  return nodesOf(items, adaptor, '');
}

function refuse(path: string, fault: string): never {
  throw new TypeError(`toNodes: the item at "${path}" ${fault}`);
}

function entriesOf(collection: unknown, path: string): [string, unknown][] {
  if (collection === undefined || collection === null) return [];
  if (typeof collection !== 'object') {
    throw new TypeError(`toNodes: "${path}" is a ${typeof collection}. Give a list, a Map or an object.`);
  }
  if (collection instanceof Map) return Array.from(collection, ([key, item]) => [String(key), item]);
  if (!(Symbol.iterator in collection)) return Object.entries(collection);
  return Array.from(collection as Iterable<unknown>, (item, index) => [String(index), item]);
}
