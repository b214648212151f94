// The browser's back end. It reports nothing of its own: the server's has checked the same tree.
import { SLOT } from '../../runtime/protocol.ts';
import { compileBlock } from '../blocks.ts';
import { decodeComment, decodeTagName, decodeText } from '../decode.ts';
import { compileCall, slotName } from '../expressions.ts';
import { splitProperties } from '../nested.ts';
import { foreignIn } from '../nesting.ts';
import { compilePartial } from '../partials.ts';
import { joined, quoted, type Scope, SELF } from '../scope.ts';
import * as Tree from '../tree.ts';
import { addShape, elementShape, type Shape } from './shape.ts';
import { compileTag, type Hole } from './tag.ts';

/** Under Trusted Types, only the parser may set these; and only it reads `is`. */
const PARSED_ONLY = /^(?:iframe srcdoc|embed src|object (?:data|codebase)|\S+ is)$/;

/** The code that adds the items for what stands between tags. */
export function compileItems(scope: Scope, nodes: Tree.ContentNode[]): string {
  const pieces: string[] = [];
  for (let at = 0; at < nodes.length; ) {
    const start = at;
    while (at < nodes.length && isText(nodes[at] as Tree.ContentNode)) at++;
    const text = compileText(scope, nodes.slice(start, at));
    if (text !== '""') pieces.push(`target.addText(${text})`);
    if (at < nodes.length) pieces.push(compileItem(scope, nodes[at++] as Tree.ContentNode));
  }
  return joined(pieces);
}

/** The hidden end of a component with slots, where the children wait whose slot is not shown. */
export function compileEnd(scope: Scope): string {
  return addShape(scope, elementShape({ tag: '"cdk-slot"', fixed: { hidden: '' }, own: [slotHole('[""]')] }));
}

function compileItem(scope: Scope, node: Tree.ContentNode): string {
  if (node.kind === 'text' || node.kind === 'element') return addShape(scope, compileShape(scope, node));
  if (node.kind === 'partial') return compilePartial(scope, node.statement, compileItems);
  if (Tree.isSlot(node)) {
    const name = slotName(scope, node.statement);
    const holder = addShape(scope, elementShape({ tag: '"cdk-slot"', own: [slotHole(`[${name}]`)] }));
    return `(${SELF}.hasSlot(${name}) ? ${holder} : ${node.kind === 'block' ? compileItems(scope, node.body) : '""'})`;
  }
  if (node.kind === 'block') return compileBlock(scope, node, compileItems);
  const foreign = foreignIn(scope.elements);
  const given = [compileCall(scope, node.statement).code, scope.key ?? '""', ...(foreign ? [quoted(foreign)] : [])];
  return `target.raw(context, ${given.join(', ')})`;
}

function isText(node: Tree.ContentNode): boolean {
  if (node.kind === 'text') return !node.text.startsWith('<!--');
  if (node.kind === 'partial' || node.kind === 'element' || Tree.isSlot(node)) return false;
  return node.kind === 'mustache' ? node.statement.escaped : [...node.body, ...(node.otherwise ?? [])].every(isText);
}

function compileText(scope: Scope, nodes: Tree.ContentNode[]): string {
  return joined(
    nodes.map((node) => {
      if (node.kind === 'text') return quoted(decodeText(node.text));
      if (node.kind === 'block') return compileBlock(scope, node, compileText);
      return `escape.text(${compileCall(scope, (node as Tree.MustacheNode).statement).code})`;
    }),
  );
}

const slotHole = (value: string): Hole => ({ write: 'slot', name: SLOT, value });

/** For an element or a comment. */
function compileShape(outer: Scope, node: Tree.ElementNode | Tree.TextNode): Shape {
  if (node.kind === 'text') return { model: `target.comment(${quoted(decodeComment(node.text))})`, values: [] };
  const name = node.name.toLowerCase();
  const scope = { ...outer, key: undefined, elements: [name, ...outer.elements] };
  const nested = scope.unit.components.get(name);
  if (nested) {
    const { properties, others } = splitProperties(scope, node, nested);
    const { fixed, own, late } = compileTag(scope, name, others);
    own.push(contentHole(scope, nested.slots.length ? 'given' : 'children', nested.slots.length ? node.children : []));
    late.push(...[...properties].map(([key, value]) => ({ write: 'property', name: key, value })));
    return elementShape({ tag: `prefix + ${quoted(nested.name)}`, fixed, own, late });
  }

  const foreign = name === 'svg' || name === 'math' ? name : foreignIn(outer.elements);
  const { fixed, own, late } = compileTag(scope, name, node.tag, foreign);
  const { holes, children } = compileInside(scope, name, withoutFirstLine(node));
  let tag = quoted(decodeTagName(name, foreign));
  const parsedOnly = Object.keys(fixed).filter((key) => !foreign && PARSED_ONLY.test(`${name} ${key}`));
  if (parsedOnly.length) {
    const written = parsedOnly.map(
      (key) => ` ${key}="${fixed[key]?.replace(/[&"]/g, (char) => `&#${char.charCodeAt(0)};`)}"`,
    );
    tag = `target.parseHtml(${quoted(`<${name}${written.join('')}>`)}).firstChild`;
    for (const key of parsedOnly) delete fixed[key];
  }
  return elementShape({ tag, fixed, children, own: [...own, ...holes], late, foreign });
}

function contentHole(scope: Scope, write: string, nodes: Tree.ContentNode[]): Hole {
  return { write, value: nodes.length ? `target.collect(() => ${compileItems(scope, nodes)})` : '[]' };
}

/** An element's content: fixed children, or one hole for all of it. */
function compileInside(scope: Scope, name: string, nodes: Tree.ContentNode[]): { holes: Hole[]; children?: Shape[] } {
  const only = Tree.soleSlot(nodes);
  if (only) {
    const slot = slotName(scope, only.statement);
    const isFilled = `${SELF}.hasSlot(${slot})`;
    const fallback = contentHole(scope, 'children', only.kind === 'block' ? only.body : []);
    if (fallback.value === '[]') return { holes: [fallback, slotHole(`[${slot}, !${isFilled}]`)] };
    fallback.value = `(${isFilled} ? [] : ${fallback.value})`;
    return { holes: [fallback, slotHole(`(${isFilled} ? [${slot}] : undefined)`)] };
  }
  // A custom element may move its children, so they are never found by their place.
  if (name.includes('-')) return { holes: [contentHole(scope, 'given', nodes)] };
  if (name !== 'textarea' && nodes.every((node) => node.kind === 'text' || node.kind === 'element')) {
    return { holes: [], children: fixedChildren(scope, nodes) };
  }
  if (name !== 'textarea' && !nodes.every(isText)) return { holes: [contentHole(scope, 'children', nodes)] };
  return { holes: [{ write: name === 'textarea' ? name : 'text', value: compileText(scope, nodes) }] };
}

function fixedChildren(scope: Scope, nodes: (Tree.TextNode | Tree.ElementNode)[]): Shape[] {
  const shapes: Shape[] = [];
  let text = '';
  for (const node of [...nodes, undefined]) {
    if (node?.kind === 'text' && isText(node)) text += node.text;
    else {
      if (text) shapes.push({ model: quoted(decodeText(text)), values: [] });
      if (node) shapes.push(compileShape(scope, node));
      text = '';
    }
  }
  return shapes;
}

/** The parser drops a line break that follows these tags. */
function withoutFirstLine({ name, children }: Tree.ElementNode): Tree.ContentNode[] {
  const [first, ...rest] = children;
  if (first?.kind !== 'text' || !/^(?:pre|textarea|listing)$/i.test(name)) return children;
  return [{ ...first, text: first.text.replace(/^(?:\r\n?|\n)/, '') }, ...rest];
}
