// No selector crosses a shadow root's edge, but custom properties do. So an element that matches the outer part of a
// selector is marked with one, and the rule for the inner part asks for it in a style query.

/** Marks whose own element counts, and no ancestor. A slot must hand them on. */
const ofParents: string[] = [];
const names = new Map<string, string>();
let rules = '';

export const query = (marks: string[], rule: string): string =>
  marks.length ? `@container ${marks.map((name) => `style(${name}:1)`).join(' and ')}{${rule}}` : rule;

function mark(key: string, write: (name: string) => string): string {
  const known = names.get(key);
  if (known) return known;
  const name = `--cdk-${names.size}`;
  names.set(key, name);
  rules += write(name);
  return name;
}

/** The property that says that the parent, or any ancestor, matches `selector` and has the marks `within` above it. */
export function markAncestor(selector: string, isParent: boolean, within: string[]): string {
  return mark(JSON.stringify([selector, isParent, within]), (name) => {
    if (isParent) {
      CSS.registerProperty({ name, syntax: '*', inherits: false });
      ofParents.push(name);
    }
    return query(within, `${selector}{${name}:1}`);
  });
}

/** The property that says that the parent is in an `@scope`. */
export function markScope(start: string, end: string | null): string {
  const limit = end && `:is(${end.replace(/:scope\b/g, `:is(${start})`)})`;
  return mark(
    JSON.stringify([start, end]),
    (name) => `${limit ? `:where(${limit}){${name}:0}` : ''}${start}{${name}:1}`,
  );
}

/** The rules that set all marks so far. Every tree needs them. */
export function markerRules(): string {
  return `${rules}slot,cdk-slot[slot]{${ofParents.map((name) => `${name}:inherit!important;`).join('')}}`;
}
