import { slotsOf } from '../../protocol.ts';
import { detach, place } from '../dom.ts';
import { longestRun } from './longest-run.ts';
import { createPart, modelOf, updatePart } from './part.ts';
import type { Context, Item, Part } from './types.ts';

/**
 * Brings the parts that the last render left in `parent` in line with `items`, and gives the new parts.
 *
 * The two renders are compared with each other, never with the page. So a child that the user, the browser or a script
 * put there stays, and no marker stands between the nodes: they are those that parsing the server's HTML gives.
 */
export function reconcile(parent: Node, parts: Part[], items: Item[], context: Context): Part[] {
  let same = 0;
  for (const item of items) {
    const part = parts[same];
    const isSame =
      typeof item === 'string' ? part?.text !== undefined : part?.shape === item[0] && part.key === item[1];
    if (!isSame || !part?.node.parentNode) break;
    updatePart(part, item);
    same++;
  }
  if (same === items.length && same === parts.length) return parts;
  return parts.slice(0, same).concat(rearrange(parent, parts.slice(same), items.slice(same), context));
}

/** For each element among the items, the place of the old part that it goes on in, or -1. Equal keys go in order. */
function match(old: Part[], items: Item[], context: Context): number[] {
  const byKey = new Map<string | undefined, number[]>();
  for (const [index, { shape, key, text }] of old.entries()) {
    // Server HTML says neither shape nor key.
    const name = shape && key;
    if (text === undefined && !byKey.get(name)?.push(index)) byKey.set(name, [index]);
  }
  return items.map((item) => {
    if (typeof item === 'string') return -1;
    const places = byKey.get(item[1]) ?? byKey.get(undefined) ?? [];
    const found = places.findIndex((index) => {
      const { shape, node } = old[index] as Part;
      return shape ? shape === item[0] : node.nodeName === modelOf(item[0], context).nodeName;
    });
    return found < 0 ? -1 : (places.splice(found, 1)[0] as number);
  });
}

/** Moves as few elements as can be. Text never moves: what lies between two that stay is written over. */
function rearrange(parent: Node, old: Part[], items: Item[], context: Context): Part[] {
  const sources = match(old, items, context);
  const staying = longestRun(sources.filter((index) => old[index]?.node.parentNode));
  const unused = new Set(old);
  let cursor = 0;
  const parts = items.map((item, at) => {
    let index = sources[at] as number;
    if (typeof item === 'string') {
      while (old[cursor] && old[cursor]?.text === undefined && !staying.has(cursor)) cursor++;
      index = old[cursor]?.text !== undefined ? cursor++ : -1;
      if (old[index]?.node.parentNode) staying.add(index);
    } else if (staying.has(index)) cursor = index + 1;
    sources[at] = index;
    const part = old[index] ?? createPart(item, context);
    unused.delete(part);
    updatePart(part, item);
    return part;
  });

  // In their order, since a <select> chooses the first option that it gets.
  const slots = parent === context.host ? undefined : slotsOf(parent);
  let placed = 0;
  for (let at = 0; at <= parts.length; at++) {
    const before = parts[at]?.node ?? null;
    if (before && !staying.has(sources[at] as number)) continue;
    for (; placed < at; placed++) {
      const { node } = parts[placed] as Part;
      if (slots?.insert) slots.insert(node, before);
      else place(before?.parentNode ?? parent, node, before);
    }
    placed++;
  }
  for (const { node } of unused) detach(node);
  return parts;
}
