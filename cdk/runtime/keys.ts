/** What to do for each key. Return false to let the key through. */
export type KeyActions = Record<string, (event: KeyboardEvent) => unknown>;

const MODIFIERS = ['Control', 'Alt', 'Meta', 'Shift'];

/**
 * Runs the action for a key press and prevents the default. Gives whether there was one.
 *
 * Keys are named as `event.key` names them, after any modifiers in the order `Control+Alt+Meta+Shift+`.
 * `Space` is the space bar; `ArrowForward` and `ArrowBack` follow the writing direction; `Character` is any typed one.
 */
export function handleKeys(event: KeyboardEvent, actions: KeyActions): boolean {
  if (event.defaultPrevented || event.isComposing) return false;
  const held = MODIFIERS.map((name) => (event.getModifierState(name) ? `${name}+` : '')).join('');
  const key = event.key === ' ' ? 'Space' : event.key;
  const isReversed = getComputedStyle(event.target as Element).direction === 'rtl';
  const logical = key.replace(/^Arrow(Left|Right)$/, (_, side) =>
    (side === 'Left') === isReversed ? 'ArrowForward' : 'ArrowBack',
  );
  const isTyped = [...key].length === 1 && /^(?:Shift\+)?$/.test(held);
  const action = actions[held + key] ?? actions[held + logical] ?? (isTyped && (actions[key] ?? actions.Character));
  if (!action || action(event) === false) return false;
  event.preventDefault();
  return true;
}
