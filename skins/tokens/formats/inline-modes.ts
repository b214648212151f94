import type { Layer, RawToken } from '../tree/layer.ts';
import type { Choice, Modifier, TokenContent } from './token-source.ts';

/** The context in which a token keeps its own `$value`. It is left out of a skin's name. */
export const OWN_VALUES = '';

/** Adds a modifier for each set of modes that tokens hold themselves, unless the source has such contexts already. */
export function withInlineModes(content: TokenContent): TokenContent {
  const moded = content.allLayers.flatMap(({ tokens }) => tokens.filter(({ modes }) => modes));
  if (!moded.length) return content;
  const taken = new Set(content.modifiers.flatMap(({ contexts }) => contexts));
  const added = modifiersOf(moded).filter(({ contexts }) => !contexts.some((context) => taken.has(context)));
  return {
    ...content,
    modifiers: [...content.modifiers, ...added],
    layers: (choice) => content.layers(choice).map((layer) => inModes(layer, choice)),
  };
}

/** Modes that some token has side by side exclude each other, and so are the contexts of one modifier. */
function modifiersOf(tokens: readonly RawToken[]): Modifier[] {
  let modifiers: Modifier[] = [];
  const add = ({ modes = new Map(), value, node }: RawToken): void => {
    const related = modifiers.filter(({ contexts }) => contexts.some((context) => modes.has(context)));
    const own = value === undefined ? [] : [OWN_VALUES];
    const contexts = [...new Set([...related.flatMap(({ contexts }) => contexts), ...own, ...modes.keys()])];
    const [first] = related;
    if (first) first.contexts = contexts;
    else if (modes.size) modifiers.push({ name: '', contexts, node });
    modifiers = modifiers.filter((modifier) => modifier === first || !related.includes(modifier));
    for (const mode of modes.values()) if (mode.modes) add(mode);
  };
  for (const token of tokens) add(token);
  return modifiers.map((modifier, index) => ({
    ...modifier,
    name: index ? `mode-${index + 1}` : 'mode',
    default: modifier.contexts.includes(OWN_VALUES) ? OWN_VALUES : undefined,
  }));
}

function inModes(layer: Layer, choice: Choice): Layer {
  const contexts = [...choice.values()];
  const pick = (token: RawToken): RawToken => {
    const mode = token.modes && contexts.findLast((context) => token.modes?.has(context));
    const picked = mode === undefined ? undefined : token.modes?.get(mode);
    return picked ? pick(picked) : token;
  };
  return { ...layer, tokens: layer.tokens.map(pick) };
}
