import { AtRule, type ChildNode, type Container, type Rule } from 'postcss';
import selectorParser from 'postcss-selector-parser';

/** The layer of the standard controls, which lies below those of every component library. */
const LAYER = 'skin-controls';
const CONTROL = /^(?:a|button|fieldset|input|label|legend|select|textarea)$/i;

/** Moves the rules for all controls of a kind, such as `button[type=button]`, to where a component's own rules win. */
export function layerControls(parent: Container): void {
  parent.nodes &&= parent.nodes.flatMap((node): ChildNode[] => {
    if (node.type === 'atrule' && /^(?:media|supports|container)$/i.test(node.name)) layerControls(node);
    return node.type === 'rule' ? split(node) : [node];
  });
  for (const node of parent.nodes ?? []) node.parent = parent;
}

function split(rule: Rule): ChildNode[] {
  let selectors: selectorParser.Selector[];
  try {
    selectors = selectorParser().astSync(rule.selector).nodes;
  } catch {
    return [rule];
  }
  // Taking a malformed list apart could leave one that applies.
  if (!selectors.some(isForControls) || selectors.some(({ last }) => !last || last.type === 'combinator'))
    return [rule];
  const only = (isLayered: boolean): Rule[] => {
    const kept = selectors.filter((selector) => isForControls(selector) === isLayered);
    return kept.length ? [rule.clone({ selector: kept.map((one) => String(one).trim()).join(', ') })] : [];
  };
  return [new AtRule({ name: 'layer', params: LAYER }).append(only(true)), ...only(false)];
}

/** One that names a class or an id was meant for certain controls, and keeps its weight. */
function isForControls({ nodes }: selectorParser.Selector): boolean {
  const subject = nodes.slice(nodes.findLastIndex(({ type }) => type === 'combinator') + 1);
  return (
    subject.some((node) => node.type === 'tag' && CONTROL.test(node.value)) &&
    !nodes.some(
      (node) =>
        node.type === 'class' ||
        node.type === 'id' ||
        (node.type === 'attribute' && /^(?:class|id)$/i.test(node.attribute)),
    )
  );
}
