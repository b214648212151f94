import { compileBlock } from './blocks.ts';
import { decodeAttribute } from './decode.ts';
import { compileCall } from './expressions.ts';
import { BOOLEAN_ATTRIBUTES, IMAGE_ELEMENTS, STATIC_ELEMENTS, URL_ATTRIBUTES } from './html-facts.ts';
import { complain, joined, quoted, type Scope } from './scope.ts';
import {
  type AttributeNode,
  type MustacheStatement,
  nameOf,
  soleMustache,
  staticText,
  type ValueNode,
} from './tree.ts';

/** Chooses the function of runtime/escape.ts or filters.ts for a value, from what comes before it in the attribute. */
type Escaping = (before: string) => string;

const inText: Escaping = () => 'text';
const inUrl: Escaping = (before) => (/[?#]/.test(before) ? 'urlPart' : 'text');
const inStyle: Escaping = (before) => {
  const css = before.replace(/&quot;|&#(?:39|x27);/g, "'").replace(/"[^"]*"|'[^']*'/g, '_');
  if (/url\(\s*["']?[^)"']*$/i.test(css)) return 'styleUrl';
  if (/["']/.test(css)) return 'styleString';
  return /(?:^|;)\s*$/.test(css) ? 'declarations' : 'styleValue';
};

/** The code for one attribute. `space` is what must come before its name. */
export function compileAttribute(scope: Scope, element: string, attribute: AttributeNode, space: string): string {
  const { name, offset, equals, quote, value } = attribute;
  const lowerName = name.toLowerCase();
  if (lowerName.startsWith('on')) {
    const cure = `Write {{on "${lowerName.slice(2)}" handler}}, where handler is a method of the component.`;
    return complain(scope, offset, `The attribute "${name}" is inline script.`, cure);
  }
  const fixed = staticText(value);
  if (fixed !== undefined) return quoted(space + name + equals + quote + fixed + quote);

  const sole = soleMustache(value);
  if (!isResource(attribute) && (lowerName === 'srcdoc' || STATIC_ELEMENTS.has(element))) {
    const message = `"${name}" of <${element}> cannot hold a value: no escaping makes that safe.`;
    return complain(scope, offset, message, 'Write it out, or choose between fixed values with {{#if}}.');
  }
  if (sole && BOOLEAN_ATTRIBUTES.has(lowerName))
    return `($.truthy(${plainValue(scope, sole)}) ? ${quoted(` ${name}`)} : "")`;

  const { escaping, checked } = attributeFilter(element, attribute);
  if (sole && !quote) {
    const write = checked(`escape.${escaping('')}(value)`);
    return `$.optionalAttribute(${quoted(name)}, ${plainValue(scope, sole)}, (value) => ${write})`;
  }
  const mark = quote || '"';
  return joined([quoted(space + name + equals + mark), checked(compileValue(scope, value, escaping)), quoted(mark)]);
}

function isResource({ value }: AttributeNode): boolean {
  const sole = soleMustache(value);
  return sole?.params.length === 1 && nameOf(sole) === 'resource';
}

/** How an attribute's values are checked, one by one and as a whole. Both back ends go by this. */
export function attributeFilter(
  element: string,
  attribute: AttributeNode,
): { escaping: Escaping; checked(code: string): string } {
  const name = attribute.name.toLowerCase();
  const isUrl = URL_ATTRIBUTES.has(name);
  return {
    escaping: isUrl ? inUrl : name === 'style' ? inStyle : inText,
    checked: (code) => (isUrl && !isResource(attribute) ? `escape.url(${code}, ${IMAGE_ELEMENTS.has(element)})` : code),
  };
}

export function compileValue(scope: Scope, nodes: ValueNode[], escaping: Escaping = inText, start = ''): string {
  let before = start;
  return joined(
    nodes.map((node) => {
      const here = before;
      // A block may or may not have written its text, so only what is certain counts.
      before += node.kind === 'text' ? node.text : node.kind === 'mustache' ? '_' : '';
      if (node.kind === 'text') return quoted(scope.unit.target === 'browser' ? decodeAttribute(node.text) : node.text);
      if (node.kind === 'mustache') return `escape.${escaping(here)}(${plainValue(scope, node.statement)})`;
      const code = compileBlock(scope, node, (inner, children) => compileValue(inner, children, escaping, here));
      before += leavesOpen(node.body) || leavesOpen(node.otherwise ?? []);
      return code;
    }),
  );
}

/** The text of a block that leaves a query or a declaration open, so that later values get the stricter escaping. */
function leavesOpen(nodes: ValueNode[]): string {
  const text = nodes.map((node) =>
    node.kind === 'text' ? node.text : node.kind === 'block' ? leavesOpen(node.body) : '_',
  );
  return /[?#]|[^;\s]\s*$/.test(text.join('')) ? text.join('') : '';
}

export function plainValue(scope: Scope, statement: MustacheStatement): string {
  if (statement.escaped) return compileCall(scope, statement).code;
  return complain(scope, statement, 'Raw HTML can stand only between tags.', 'Use two braces here.');
}
