import { AtRule, type ChildNode, type Container, type Rule } from 'postcss';
import type selectorParser from 'postcss-selector-parser';
import { selectorsOf, startOfSubject } from './selectors.ts';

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
  const selectors = selectorsOf(rule);
  if (!selectors?.some(isForControls)) return [rule];
  const only = (isLayered: boolean): Rule[] => {
    const kept = selectors.filter((selector) => isForControls(selector) === isLayered);
    return kept.length ? [rule.clone({ selector: kept.map((one) => String(one).trim()).join(', ') })] : [];
  };
  return [new AtRule({ name: 'layer', params: LAYER }).append(only(true)), ...only(false)];
}

/** One that names a class or an id was meant for certain controls, and keeps its weight. */
function isForControls({ nodes }: selectorParser.Selector): boolean {
  const subject = nodes.slice(startOfSubject(nodes));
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
