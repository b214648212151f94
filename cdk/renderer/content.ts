import { didYouMean } from '../../core/index.ts';
import { compileValue } from './attributes.ts';
import { compileBlock } from './blocks.ts';
import { compileCall, refuseOptions, slotName } from './expressions.ts';
import { TEXT_ELEMENTS } from './html-facts.ts';
import { compileNested } from './nested.ts';
import { checkSlotWrapper, enterElement } from './nesting.ts';
import { compilePartial } from './partials.ts';
import { complain, joined, quoted, type Scope, SELF } from './scope.ts';
import { compileTag } from './tags.ts';
import * as Tree from './tree.ts';

/** The server's code for what stands between tags. */
export function compileContent(scope: Scope, nodes: Tree.ContentNode[]): string {
  return joined(
    nodes.map((node) => {
      if (node.kind === 'text') return quoted(node.text);
      if (node.kind === 'element') return compileElement(scope, node);
      if (node.kind === 'partial') return compilePartial(scope, node.statement, compileContent);
      if (Tree.isSlot(node)) return compileWrappedSlot(scope, node);
      return node.kind === 'block' ? compileBlock(scope, node, compileContent) : compileText(scope, node.statement);
    }),
  );
}

function compileText(scope: Scope, statement: Tree.MustacheStatement): string {
  const { code, type } = compileCall(scope, statement);
  if (statement.escaped) {
    if (type?.type !== 'html') return `escape.text(${code})`;
    return complain(
      scope,
      statement,
      'This value is markup.',
      `Write it in three braces: {{{${Tree.nameOf(statement)}}}}.`,
    );
  }
  if (!type || type.type === 'html') return `escape.raw(${code})`;
  const cure =
    'Use two braces. For markup that you trust, use the type "html", or a getter that returns unsafeHtml(...).';
  return complain(scope, statement, `A value of the type "${type.type}" cannot be written as raw HTML.`, cure);
}

function compileElement(outer: Scope, element: Tree.ElementNode): string {
  const { components, component } = outer.unit;
  const name = element.name.toLowerCase();
  const scope = enterElement(outer, name, element.offset);
  const nested = components.get(name);
  if (nested) return compileNested(scope, element, nested, compileContent);
  if (name.startsWith(component.tag.slice(0, -component.name.length))) {
    const cure = didYouMean(name, components.keys(), 'Make it with "cdk create-component".');
    complain(scope, element.offset, `The library has no component <${name}>.`, cure);
  }
  const opening = [quoted(`<${element.name}`), compileTag(scope, name, element.tag)];
  const rest = (content: string): string[] => [quoted(element.tagEnd), content, quoted(element.closingTag)];
  const keepsLines = (name === 'textarea' || name === 'pre') && element.children[0]?.kind === 'mustache';
  const whole = (content: string): string =>
    joined([...opening, ...rest(keepsLines ? `escape.firstLine(${content})` : content)]);
  if (TEXT_ELEMENTS.has(name)) return whole(compileValue(scope, element.children as Tree.ValueNode[]));

  const only = Tree.soleSlot(element.children);
  if (!only) return whole(compileContent(scope, element.children));
  const { isFilled, attribute, content, fallback } = slotParts(scope, only);
  return joined([...opening, `(${isFilled} ? ${joined([attribute, ...rest(content)])} : ${joined(rest(fallback))})`]);
}

function compileWrappedSlot(scope: Scope, node: Tree.SlotNode): string {
  checkSlotWrapper(scope, node.statement);
  const { isFilled, attribute, content, fallback } = slotParts(scope, node);
  const wrapper = joined(['"<cdk-slot"', attribute, '">"', content, '"</cdk-slot>"']);
  return `(${isFilled} ? ${wrapper} : ${fallback})`;
}

function slotParts(
  scope: Scope,
  node: Tree.SlotNode,
): Record<'isFilled' | 'attribute' | 'content' | 'fallback', string> {
  const name = slotName(scope, node.statement);
  refuseOptions(scope, node.statement);
  if (node.kind === 'block' && node.otherwise) {
    complain(scope, node.statement, 'A slot has no {{else}}.', 'What it holds is already for when it is empty.');
  }
  return {
    isFilled: `${SELF}.hasSlot(${name})`,
    attribute: `target.slotAttribute(context, ${name})`,
    content: `target.slotContent(context, ${name})`,
    fallback: node.kind === 'block' ? compileContent(scope, node.body) : '""',
  };
}
