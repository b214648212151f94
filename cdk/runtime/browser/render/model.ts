import type { Hole, Model, PlacedHole } from './types.ts';

/** In it, nothing loads and no custom element comes alive. */
let inert: Document | undefined;

/** An element of a shape. The `late` holes are written after its children's. */
export function element(
  tag: string | Element,
  attributes: Record<string, string> = {},
  children: (string | Model)[] = [],
  own: Hole[] = [],
  late: Hole[] = [],
  namespace = 'http://www.w3.org/1999/xhtml',
): Model {
  inert ??= document.createElement('template').content.ownerDocument;
  const model = typeof tag === 'string' ? inert.createElementNS(namespace, tag) : tag;
  for (const [name, value] of Object.entries(attributes)) model.setAttribute(name, value);
  model.append(...children);
  const here = ([write, name]: Hole): PlacedHole => [write, name, []];
  const below = [...model.children].flatMap(
    (child: Model, index) =>
      child.holes?.map(([write, name, path]): PlacedHole => [write, name, [index, ...path]]) ?? [],
  );
  return Object.assign(model, { own, holes: [...own.map(here), ...below, ...late.map(here)] });
}

export function comment(text: string): Model {
  return new Comment(text) as Node as Model;
}
