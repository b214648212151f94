/** Whether this render opened or closed a component. The first render does neither. */
export function hasToggled(changed: ReadonlyMap<string, unknown>, open: boolean): boolean {
  return changed.get('open') === !open;
}
