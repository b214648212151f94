import { formatJson } from '../../../core/index.ts';
import { formatTokens } from '../../tokens/write-tokens.ts';
import type { Output } from '../output.ts';

/** Design tokens. A pair has a file for each side, and a resolver that chooses between them. */
export const tokens: Output<void> = {
  name: 'tokens',
  exports: { './*.tokens.json': './*.tokens.json', './*.resolver.json': './*.resolver.json' },
  perSkin(skin, { write }) {
    const [light, dark] = [`${skin.name}.tokens.json`, `${skin.name}.dark.tokens.json`];
    write(light, formatTokens(skin));
    if (!skin.sides) return;
    write(dark, formatTokens(skin.sides.dark));
    const contexts = { light: [{ $ref: light }], dark: [{ $ref: dark }] };
    const resolver = {
      name: skin.name,
      version: '2025.10',
      modifiers: { colorScheme: { contexts, default: 'light' } },
      resolutionOrder: [{ $ref: '#/modifiers/colorScheme' }],
    };
    write(`${skin.name}.resolver.json`, formatJson(resolver));
  },
};
