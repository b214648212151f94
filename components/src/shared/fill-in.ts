/** Fills the holes of a pattern such as `Page {page}`. A name that `values` lacks stays as it is. */
export function fillIn(pattern: string, values: Record<string, unknown>): string {
  return pattern.replace(/\{([^{}]+)\}/g, (hole, name) =>
    Object.hasOwn(values, name) ? String(values[name] ?? '') : hole,
  );
}
