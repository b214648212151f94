import { didYouMean } from '../../core/index.ts';
import type { ComponentModel, Property } from '../config/model.ts';
import { plainValue } from './attributes.ts';
import { compileBlock } from './blocks.ts';
import { decodeAttribute } from './decode.ts';
import { methodOf } from './expressions.ts';
import { isGlobalAttribute } from './html-facts.ts';
import { complain, joined, quoted, type Scope } from './scope.ts';
import { compileTag } from './tags.ts';
import * as Tree from './tree.ts';

type CompileContent = (scope: Scope, nodes: Tree.ContentNode[]) => string;

/** In the server's code, the variable that holds a component. */
export const serverVariable = ({ className }: ComponentModel): string => `component${className}`;

/** The code for another of the library's components. Its properties are passed as values, not as text. */
export function compileNested(
  scope: Scope,
  element: Tree.ElementNode,
  nested: ComponentModel,
  content: CompileContent,
): string {
  return `target.write(context, ${nestedElement(scope, element, nested, content)})`;
}

/** On the server this is the component itself, not yet rendered, so that the one around it can set its properties. */
function nestedElement(
  scope: Scope,
  element: Tree.ElementNode,
  nested: ComponentModel,
  content: CompileContent,
): string {
  const { unit } = scope;
  const { properties, others } = splitProperties(scope, element, nested);
  checkOtherAttributes(scope, nested, others);
  for (const { name } of nested.properties.filter(({ name, required }) => required && !properties.has(name))) {
    complain(scope, element.offset, `<${nested.tag}> needs the property "${name}".`, `Add ${name}={{...}}.`);
  }
  if (!nested.slots.length && !element.children.every(Tree.isBlank)) {
    complain(scope, element.offset, `<${nested.tag}> has no slots.`, 'Remove what is between its tags.');
  }
  unit.uses.add(nested);

  const values = `{ ${[...properties].map(([name, code]) => `${name}: ${code}`).join(', ')} }`;
  const attributes = compileTag(scope, nested.tag, others);
  const children = bySlot(scope, nested, nested.slots.length ? element.children : [], content);
  return `target.component(${serverVariable(nested)}, ${values}, ${attributes}, (add) => ${children})`;
}

/** The code for each property that a component's tag sets, and the rest of the tag. */
export function splitProperties(
  scope: Scope,
  { tag }: Tree.ElementNode,
  nested: ComponentModel,
): { properties: Map<string, string>; others: Tree.TagNode[] } {
  const properties = new Map<string, string>();
  const others = tag.filter((node) => {
    const property = node.kind === 'attribute' && propertyFor(nested, node);
    if (property) properties.set(property.name, propertyValue(scope, property, node));
    return !property;
  });
  return { properties, others };
}

function propertyFor({ properties }: ComponentModel, { name }: Tree.AttributeNode): Property | undefined {
  return properties.find((property) => !property.isNative && (property.name === name || property.attribute === name));
}

function propertyValue(scope: Scope, { name, type, values }: Property, { value, offset }: Tree.AttributeNode): string {
  const [fixed, sole] = [Tree.staticText(value), Tree.soleMustache(value)];
  if (fixed !== undefined && values && !values.includes(fixed)) {
    const cure = didYouMean(fixed, values, `Its values are: ${values.join(', ')}.`);
    return complain(scope, offset, `"${fixed}" is not a value of "${name}".`, cure);
  }
  const method = type === 'function' && !sole?.params.length && methodOf(scope, sole?.path);
  if (method) return `$.bound(self, ${method})`;
  return sole ? plainValue(scope, sole) : unescaped(scope, value);
}

function unescaped(scope: Scope, nodes: Tree.ValueNode[]): string {
  return joined(
    nodes.map((node) => {
      if (node.kind === 'block') return compileBlock(scope, node, unescaped);
      if (node.kind === 'mustache') return `String(${plainValue(scope, node.statement)} ?? "")`;
      return quoted(decodeAttribute(node.text));
    }),
  );
}

function checkOtherAttributes(scope: Scope, nested: ComponentModel, nodes: Tree.TagNode[]): void {
  for (const node of nodes) {
    if (node.kind === 'block') checkOtherAttributes(scope, nested, [...node.body, ...(node.otherwise ?? [])]);
    if (node.kind !== 'attribute') continue;
    if (propertyFor(nested, node)) {
      complain(
        scope,
        node.offset,
        `The property "${node.name}" cannot be in a block.`,
        `Write ${node.name}={{if test value}}.`,
      );
    } else if (!isGlobalAttribute(node.name) && !node.name.startsWith('on')) {
      const names = nested.properties.map(({ name, attribute }) => attribute ?? name);
      const cure = didYouMean(node.name, names, `Declare it in ${nested.name}.component.json.`);
      complain(scope, node.offset, `<${nested.tag}> has no property "${node.name}".`, cure);
    }
  }
}

/** On the server, children are sorted into slots as they are written. */
function bySlot(scope: Scope, nested: ComponentModel, nodes: Tree.ContentNode[], content: CompileContent): string {
  const declared = nested.slots.map(({ name }) => name);
  return joined(
    nodes.map((node) => {
      if (node.kind === 'block' && Tree.nameOf(node.statement) !== 'slot') {
        return compileBlock(scope, node, (inner, children) => bySlot(inner, nested, children, content));
      }
      const tag = node.kind === 'element' ? node.tag : [];
      const slot = tag.find((part): part is Tree.AttributeNode => part.kind === 'attribute' && part.name === 'slot');
      const name = slot && Tree.staticText(slot.value);
      if (slot && name && !declared.includes(name) && !declared.includes('*')) {
        const cure = didYouMean(name, declared, `Its slots are: ${declared.join(', ')}.`);
        complain(scope, slot.offset, `<${nested.tag}> has no slot "${name}".`, cure);
      }
      const child = node.kind === 'element' && scope.unit.components.get(node.name.toLowerCase());
      const code = child ? nestedElement(scope, node, child, content) : content(scope, [node]);
      return `add(${unescaped(scope, slot?.value ?? [])}, ${code})`;
    }),
  );
}
