const warned = new WeakSet<Element>();

export const cure = ({ localName }: Element): string =>
  `<${localName}> moves its children into its slots. For native slots, import the library's "./shadow" entry instead.`;

/** Says once for each element that something has treated it as if it had native slots. */
export function warn(host: Element, problem: string): void {
  if (!warned.has(host)) console.warn(`${problem} ${cure(host)}`);
  warned.add(host);
}
