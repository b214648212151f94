const PATHS = {
  columns: 'M2.5 3.5h11v9h-11zM8 3.5v9',
  direction: 'M13.5 5h-10M6 2.5 3.5 5 6 7.5M13.5 10h-7M13.5 13h-4',
  undo: 'M3.5 6.5h6a3 3 0 0 1 0 6H6M6 4 3.5 6.5 6 9',
  close: 'm4.5 4.5 7 7m0-7-7 7',
  open: 'M7 3.5H3.5v9h9V9M9.5 3h3.5v3.5M13 3 8 8',
  check: 'm3.5 8.5 3 3 6-7',
  alert: 'M8 2.5 14 13H2zM8 6.5v3M8 11.2v.1',
  search: 'M11 7a4 4 0 1 1-8 0 4 4 0 0 1 8 0m-1 3 3.5 3.5',
};

const parsed = new Map<string, Node>();

export function icon(name: keyof typeof PATHS): Node {
  const markup = `<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;
  const original = parsed.get(name) ?? document.createRange().createContextualFragment(markup);
  parsed.set(name, original);
  return original.cloneNode(true);
}
