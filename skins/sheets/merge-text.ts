import { type Template, type TextNode, text } from './template.ts';

/** Joins runs of text, so that filling in takes fewer steps. Only the start of each run keeps its source position. */
export function mergeText(template: Template): Template {
  const merged: Template = [];
  let run: TextNode[] = [];
  const endRun = (): void => {
    if (run[0]) merged.push(text(run.map((node) => node.text).join(''), run[0].at));
    run = [];
  };
  for (const node of template) {
    if (node.kind === 'text') {
      run.push(node);
      continue;
    }
    endRun();
    if (node.kind === 'declaration')
      merged.push({ ...node, head: mergeText(node.head), parts: node.parts.map(mergeText) });
    else merged.push(node.kind === 'if' ? { ...node, children: mergeText(node.children) } : node);
  }
  endRun();
  // An array that was pushed to has room for 17, and a large sheet keeps a hundred thousand that hold one.
  return merged.slice();
}
