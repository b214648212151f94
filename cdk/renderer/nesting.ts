// The HTML parser moves or drops an element that stands in the wrong place, and says nothing.
import type { Foreign } from './decode.ts';
import { CLOSES_PARAGRAPH, HOLDS_PARAGRAPHS, TABLE_PARENTS } from './html-facts.ts';
import { complain, type Scope } from './scope.ts';

const TABLE_FRAME = new Set([...TABLE_PARENTS.values()].flat());

/** Reports an element that the parser would not leave where it is. Gives the scope of its content. */
export function enterElement(scope: Scope, name: string, offset: number): Scope {
  const problem = nestingProblem(name, scope.elements);
  if (problem) complain(scope, offset, ...problem);
  return { ...scope, elements: [name, ...scope.elements] };
}

/** Reports a slot whose `<cdk-slot>` the parser would move out of a table, or that SVG would not draw. */
export function checkSlotWrapper(scope: Scope, slot: hbs.AST.Node): void {
  const [parent = ''] = scope.elements;
  const isInSvg = scope.elements.find((name) => name === 'svg' || name === 'foreignobject') === 'svg';
  if (!isInSvg && !TABLE_FRAME.has(parent)) return;
  const cure = `Give it an element of its own, such as <${isInSvg ? 'g' : 'tbody'}>, with nothing else inside.`;
  complain(scope, slot, `A slot cannot share this <${parent}> with anything else.`, cure);
}

/** Whether the content of the innermost of `elements` is SVG or MathML. */
export function foreignIn(elements: string[]): Foreign | undefined {
  const found = elements.find((name) => /^(?:svg|math|foreignobject|desc|title|mi|mo|mn|ms|mtext)$/.test(name));
  return found === 'svg' || found === 'math' ? found : undefined;
}

function nestingProblem(name: string, around: string[]): [message: string, cure: string] | undefined {
  const [parent = ''] = around;
  const parents = TABLE_PARENTS.get(name);
  if (parents && !parents.includes(parent)) {
    return [`<${name}> must stand directly in a <${parents[0]}>.`, 'Put one around it, in this template.'];
  }
  if (!parents && TABLE_FRAME.has(parent)) {
    return [`A browser moves <${name}> out of a <${parent}>.`, 'Put it in a cell, or outside the table.'];
  }
  if (CLOSES_PARAGRAPH.has(name) && around.find((one) => one === 'p' || HOLDS_PARAGRAPHS.has(one)) === 'p') {
    return [`A browser ends the <p> before this <${name}>.`, 'Make the <p> a <div>.'];
  }
  if (/^(?:a|button|form)$/.test(name) && around.includes(name)) {
    return [`One <${name}> cannot stand in another.`, 'Put them side by side.'];
  }
  return undefined;
}
