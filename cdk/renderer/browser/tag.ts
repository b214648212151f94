import { attributeFilter, compileValue, plainValue } from '../attributes.ts';
import { compileBlock } from '../blocks.ts';
import { decodeAttribute, decodeAttributeName, type Foreign } from '../decode.ts';
import { compileExpression, methodOf } from '../expressions.ts';
import { BOOLEAN_ATTRIBUTES } from '../html-facts.ts';
import { joined, quoted, type Scope } from '../scope.ts';
import * as Tree from '../tree.ts';

/** A place in a shape that a render writes: the runtime's function for it, its name, and the code for its value. */
export interface Hole {
  write: string;
  name?: string;
  value: string;
}

interface CompiledTag {
  fixed: Record<string, string>;
  own: Hole[];
  /** Those that need the element's children to be there, as a select's value does. */
  late: Hole[];
}

type Leaf = Tree.AttributeNode | Tree.MustacheNode;

const STATE_ATTRIBUTE = /^(?:input (?:value|checked)|option selected)$/;

/** Sorts what an opening tag holds into fixed attributes and holes. */
export function compileTag(scope: Scope, element: string, nodes: Tree.TagNode[], foreign?: Foreign): CompiledTag {
  const tag: CompiledTag = { fixed: {}, own: [], late: [] };
  const identity = (leaf: Leaf): unknown => (leaf.kind === 'attribute' ? leaf.name.toLowerCase() : leaf);
  const leaves = leavesOf(nodes);
  for (const id of new Set(leaves.map(identity))) {
    const same = leaves.filter((leaf) => identity(leaf) === id);
    const [leaf] = same as [Leaf];
    const isPlain = same.length === 1 && nodes.includes(leaf);
    const value = (): string =>
      isPlain ? leafValue(scope, element, leaf) : `target.first((offer) => ${offers(scope, element, nodes, same)})`;
    if (leaf.kind === 'mustache') {
      tag.late.push({
        write: Tree.nameOf(leaf.statement),
        name: Tree.stringOf(leaf.statement.params[0]),
        value: value(),
      });
      continue;
    }
    const { name, namespace } = decodeAttributeName(leaf.name, foreign);
    const fixed = Tree.staticText(leaf.value);
    const special = namespace ? 'namespaced' : name === 'style' ? 'style' : undefined;
    const write = special ?? (STATE_ATTRIBUTE.test(`${element} ${name}`) ? 'control' : 'attribute');
    if (isPlain && fixed !== undefined && !special) tag.fixed[name] = decodeAttribute(fixed);
    else tag.own.push({ write, name, value: value() });
  }
  return tag;
}

function leavesOf(nodes: Tree.TagNode[]): Leaf[] {
  return nodes.flatMap((node) =>
    node.kind === 'block' ? leavesOf([...node.body, ...(node.otherwise ?? [])]) : node.kind === 'text' ? [] : [node],
  );
}

/** The blocks of a tag, with nothing left in them but `wanted`. */
function offers(scope: Scope, element: string, nodes: Tree.TagNode[], wanted: Leaf[]): string {
  return joined(
    nodes
      .filter((node) => leavesOf([node]).some((leaf) => wanted.includes(leaf)))
      .map((node) =>
        node.kind === 'block'
          ? compileBlock(scope, node, (inner, children) => offers(inner, element, children, wanted))
          : `offer(${leafValue(scope, element, node as Leaf)})`,
      ),
  );
}

function leafValue(scope: Scope, element: string, leaf: Leaf): string {
  return leaf.kind === 'attribute' ? attributeValue(scope, element, leaf) : bindingValue(scope, leaf.statement);
}

function attributeValue(scope: Scope, element: string, attribute: Tree.AttributeNode): string {
  const fixed = Tree.staticText(attribute.value);
  if (fixed !== undefined) return quoted(decodeAttribute(fixed));
  const sole = Tree.soleMustache(attribute.value);
  if (sole && BOOLEAN_ATTRIBUTES.has(attribute.name.toLowerCase())) {
    return `($.truthy(${plainValue(scope, sole)}) ? "" : undefined)`;
  }
  const { escaping, checked } = attributeFilter(element, attribute);
  if (!sole || attribute.quote) return checked(compileValue(scope, attribute.value, escaping));
  const filter = `escape.${escaping('')}`;
  const isBare = checked('') === '';
  return `target.optional(${plainValue(scope, sole)}, ${isBare ? filter : `(value) => ${checked(`${filter}(value)`)}`})`;
}

function bindingValue(scope: Scope, call: Tree.MustacheStatement): string {
  const [, second = call, ...rest] = call.params;
  const code = (argument: Tree.Expression): string => compileExpression(scope, argument).code;
  if (Tree.nameOf(call) === 'on')
    return `(event) => ${methodOf(scope, second)}(${['event', ...rest.map(code)].join(', ')})`;
  return Tree.nameOf(call) === 'prop' ? `[${code(second)}]` : '[]';
}
