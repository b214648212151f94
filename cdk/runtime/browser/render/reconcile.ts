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
  for (; same < items.length && goesOn(parts[same], items[same] as Item); same++) {
    updatePart(parts[same] as Part, items[same] as Item);
  }
  if (same === items.length && same === parts.length) return parts;
  return parts.slice(0, same).concat(rearrange(parent, parts.slice(same), items.slice(same), context));
}

function goesOn(part: Part | undefined, item: Item): unknown {
  const isSame = typeof item === 'string' ? part?.text !== undefined : part?.shape === item[0] && part.key === item[1];
  return isSame && part?.node.parentNode;
}

// The loops below count, since they mostly run too seldom for the engine to optimise iterators and callbacks away.

/** For each element among the items, the place of the old part that it goes on in, or -1. Equal keys go in order. */
function match(old: Part[], items: Item[], context: Context): number[] {
  /** For each key, the place of its first part that is still free; and for each place, that of the next such part. */
  const firsts = new Map<string | undefined, number | undefined>();
  const nexts = new Array<number | undefined>(old.length);
  for (let index = old.length; index--; ) {
    const { shape, key, text } = old[index] as Part;
    if (text !== undefined) continue;
    // Server HTML says neither shape nor key.
    nexts[index] = firsts.get(shape && key);
    firsts.set(shape && key, index);
  }
  return items.map((item) => {
    if (typeof item === 'string') return -1;
    const key = firsts.has(item[1]) ? item[1] : undefined;
    for (let index = firsts.get(key), before = -1; index !== undefined; before = index, index = nexts[index]) {
      const { shape, node } = old[index] as Part;
      if (shape ? shape !== item[0] : node.nodeName !== modelOf(item[0], context).nodeName) continue;
      if (before < 0) firsts.set(key, nexts[index]);
      else nexts[before] = nexts[index];
      return index;
    }
    return -1;
  });
}

/** Moves as few elements as can be. Text never moves: what lies between two that stay is written over. */
function rearrange(parent: Node, old: (Part | undefined)[], items: Item[], context: Context): Part[] {
  const sources = match(old as Part[], items, context);
  const stays = longestRun(sources.filter((index) => index >= 0 && old[index]?.node.parentNode));
  const parts: Part[] = [];
  /** The places of the parts that are where they belong, and then the end. */
  const anchors: number[] = [];
  for (let at = 0, cursor = 0; at < items.length; at++) {
    const item = items[at] as Item;
    let index = sources[at] as number;
    if (typeof item === 'string') {
      while (cursor < old.length && old[cursor]?.text === undefined && !stays[cursor]) cursor++;
      index = old[cursor]?.text === undefined ? -1 : cursor++;
      if (index >= 0 && old[index]?.node.parentNode) anchors.push(at);
    } else if (index >= 0 && stays[index]) {
      cursor = index + 1;
      anchors.push(at);
    }
    const part = index < 0 ? createPart(item, context) : (old[index] as Part);
    if (index >= 0) old[index] = undefined;
    updatePart(part, item);
    parts.push(part);
  }
  anchors.push(parts.length);

  // In their order, since a <select> chooses the first option that it gets.
  const slots = parent === context.host ? undefined : slotsOf(parent);
  for (let at = 0, anchor = 0; at < parts.length; at++) {
    if (at === anchors[anchor]) {
      anchor++;
      continue;
    }
    const { node } = parts[at] as Part;
    const before = parts[anchors[anchor] as number]?.node ?? null;
    if (slots?.insert) slots.insert(node, before);
    else place(before?.parentNode ?? parent, node, before);
  }
  for (const unused of old.filter(Boolean)) detach((unused as Part).node);
  return parts;
}
