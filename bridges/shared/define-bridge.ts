import type { Bridge } from './bridge.ts';
import { warnOfUntriedVersion } from './library.ts';

/** Its variables dress whatever lies outside every scoped skin, and a page whose skin has yet to load. */
const DEFAULT_SKIN = 'modernLight';

/** Without these, menus and dialogs would have no background. */
const NEEDED = ['generalBackgroundColor', 'generalTextColor'];

/** Makes an output of what sets one bridge apart from the others. */
export function defineBridge(bridge: Omit<Bridge, 'palette' | 'perSkin' | 'perPackage'>): Bridge {
  return {
    ...bridge,
    palette: true,
    perSkin(skin, context) {
      const unset = NEEDED.find((parameter) => !skin.get(parameter));
      if (!unset) return;
      const message = `The skin ${skin.name} leaves ${unset} unset, and the bridges cannot do without it.`;
      context.warn(message, 'Set it, or build on a skin that has colours.', skin.locate(unset));
    },
    async perPackage(_skins, context) {
      await warnOfUntriedVersion(bridge, context);
      for (const [path, text] of Object.entries(bridge.files(context.variablesOf(DEFAULT_SKIN)))) {
        context.write(`bridges/${path}`, text);
      }
    },
  };
}
