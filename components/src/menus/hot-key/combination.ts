const MODIFIERS = ['Control', 'Alt', 'Meta', 'Shift'];

const NAMED =
  `Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight
  ContextMenu Pause CapsLock ScrollLock NumLock PrintScreen Plus`.split(/\s+/);

/** Other spellings, among them those of RichFaces. */
const ALIASES = new Map(
  Object.entries({
    ctrl: 'Control',
    cmd: 'Meta',
    command: 'Meta',
    option: 'Alt',
    esc: 'Escape',
    return: 'Enter',
    del: 'Delete',
    up: 'ArrowUp',
    down: 'ArrowDown',
    left: 'ArrowLeft',
    right: 'ArrowRight',
    '+': 'Plus',
  }),
);

export interface Combination {
  written: string;
  /** As `aria-keyshortcuts` wants it. */
  name: string;
  modifiers: string[];
  key: string;
}

function nameOf(word: string, isApple: boolean): string | undefined {
  const lower = word.toLowerCase();
  if (lower === 'mod') return isApple ? 'Meta' : 'Control';
  const known = ALIASES.get(lower) ?? [...MODIFIERS, ...NAMED].find((name) => name.toLowerCase() === lower);
  return known ?? ([...word].length === 1 || /^f(?:1?\d|2[0-4])$/.test(lower) ? word.toUpperCase() : undefined);
}

/** Reads `Control+S ?`. Throws on what no keyboard can give. */
export function parseKeys(keys: string, isApple: boolean): Combination[] {
  return (keys.replace(/(?<=\w) \+ (?=\S)/g, '+').match(/\S+/g) ?? []).map((written) => {
    const names = written.split(/(?<!^|\+)\+/).map((word) => nameOf(word, isApple));
    const key = names.pop();
    if (!key || MODIFIERS.includes(key) || names.some((name) => !MODIFIERS.includes(name ?? '')))
      throw new SyntaxError(
        `"${written}" is not a key combination. Write any of Control, Alt, Meta, Shift and Mod, then one key, as in Control+S.`,
      );
    const modifiers = MODIFIERS.filter((name) => names.includes(name));
    return { written, modifiers, key, name: [...modifiers, key].join('+') };
  });
}

export function matches({ modifiers, key }: Combination, event: KeyboardEvent): boolean {
  const typed = { ' ': 'Space', '+': 'Plus' }[event.key] ?? event.key;
  const isNamed = typed.toUpperCase() === key.toUpperCase();
  // A layout in another script, and Alt on a Mac, give other characters: there the key's place counts. So it does for Shift+1.
  const isOther = !/^[ -~]$/.test(event.key) || (event.shiftKey && /^\d$/.test(key));
  const isPlaced = isOther && !event.getModifierState('AltGraph') && [`Key${key}`, `Digit${key}`].includes(event.code);
  // Whether a sign takes Shift depends on the layout.
  const isSign = isNamed && (key === 'Plus' || /^\P{L}$/u.test(key)) && !modifiers.includes('Shift');
  const isHeldRight = (name: string): boolean =>
    (name === 'Shift' && isSign) || event.getModifierState(name) === modifiers.includes(name);
  return (isNamed || isPlaced) && MODIFIERS.every(isHeldRight);
}
