import { type Diagnostic, locate } from '../../core/index.ts';
import type { Skin } from '../parameters/skin.ts';

/** The warning of what fills a sheet in once, and so cannot hold both sides of a pair. */
export function lightSideOnly(skin: Skin): Diagnostic {
  const location = locate(skin.chain.map(({ entries }) => entries.get('colorScheme')).find(Boolean)?.valueAt);
  return {
    severity: 'warning',
    message: `${skin.name} is a light and dark pair, of which only the light side is filled in.`,
    cure: 'Use "skin build" for both, or name a skin that has this one as its baseSkin, and colorScheme=dark.',
    ...(location && { location }),
  };
}
