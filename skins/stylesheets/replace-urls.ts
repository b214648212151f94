import valueParser from 'postcss-value-parser';
import { unescapeCss } from '../sheets/find-references.ts';

/** A CSS value with each URL that `replace` knows written as `url(REPLACEMENT)`, those of `image-set()` too. */
export function replaceUrls(value: string, replace: (url: string) => string | undefined): string {
  if (!/(?:url|image-set)\(/i.test(value)) return value;
  const replaced = new Map<valueParser.Node, string>();
  const note = (node: valueParser.Node, url: string): void => {
    const replacement = replace(unescapeCss(url).trim());
    if (replacement) replaced.set(node, `url(${replacement})`);
  };
  const { nodes } = valueParser(value).walk((node) => {
    if (node.type !== 'function') return;
    if (/^url$/i.test(node.value)) note(node, node.nodes[0]?.value ?? '');
    if (!/^(?:-webkit-)?image-set$/i.test(node.value)) return;
    for (const option of node.nodes) if (option.type === 'string') note(option, option.value);
  });
  return valueParser.stringify(nodes, (node) => replaced.get(node));
}
