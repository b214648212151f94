// Selectors as the browser writes them out, which makes them regular enough to take apart without a parser.

/** Splits at each match of `separator` that is outside brackets and strings. Keeps the separators, at the odd places. */
function split(selector: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [depth, from] = [0, 0];
  const token = new RegExp(`\\\\[\\da-f]{1,6} ?|\\\\.|"(?:\\\\.|[^"])*"|([([])|([)\\]])|(${separator.source})`, 'gi');
  for (const { 0: text, 1: opens, 2: closes, 3: separates, index } of selector.matchAll(token)) {
    depth += opens ? 1 : closes ? -1 : 0;
    if (!separates || depth) continue;
    pieces.push(selector.slice(from, index), text);
    from = index + text.length;
  }
  return [...pieces, selector.slice(from)];
}

export function splitList(list: string): string[] {
  return split(list, /,/).flatMap((piece, index) => (index % 2 ? [] : piece.trim()));
}

/** A nested rule's selectors, written out. */
export function unnest(list: string, parents: string[] | undefined): string[] {
  if (!parents) return splitList(list);
  const any = `:is(${parents.join()})`;
  return splitList(list).flatMap((selector) => {
    const rest = (text: string): string =>
      text.replace(/"(?:\\.|[^"])*"|\\.|&/g, (token) => (token === '&' ? any : token));
    // In place where it can be, since a combinator inside :is() is out of reach.
    return /^&(?![\w-])/.test(selector) ? parents.map((parent) => parent + rest(selector.slice(1))) : rest(selector);
  });
}

export interface Steps {
  /** From the outermost: what an ancestor must match, and whether the next step is its child. */
  ancestors: [selector: string, isParent: boolean][];
  subject: string;
  pseudoElement: string;
  /** The whole, without the pseudo-element. */
  element: string;
}

/** Takes a selector apart at its descendant and child combinators. Siblings stay together. */
export function stepsOf(selector: string): Steps {
  const [start = '', ...pseudo] = split(selector, /::/);
  const element = /(?:^|\s)$/.test(start) ? `${start}*` : start;
  const pieces = split(element, / [>+~] | /);
  const ancestors: Steps['ancestors'] = [];
  let subject = pieces[0] ?? '';
  for (let index = 1; index < pieces.length; index += 2) {
    const [combinator = '', next = ''] = pieces.slice(index);
    if (/[+~]/.test(combinator)) subject += combinator + next;
    else {
      ancestors.push([subject, combinator !== ' ']);
      subject = next;
    }
  }
  return { ancestors, subject, pseudoElement: pseudo.join(''), element };
}
