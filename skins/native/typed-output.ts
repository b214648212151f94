import type { Output, PackageOutputContext } from '../outputs/output.ts';
import { typeName } from './names.ts';
import { type NativeSkin, type NativeValue, nativeSkin } from './native-values.ts';

/** A skin, or one side of a pair, as a type in a language. */
export interface SkinType extends NativeSkin {
  skin: string;
  type: string;
  isDark: boolean;
  /** The dark side of a pair. */
  dark?: SkinType;
}

/** The properties that every skin has with the same kind of value: what an app can use without knowing the brand. */
export type SharedProperties = ReadonlyMap<string, NativeValue['kind']>;

/** An output that writes a type for each skin and an interface for all, which takes knowing them all. */
export function typedOutput(
  name: string,
  write: (skins: SkinType[], shared: SharedProperties, context: PackageOutputContext) => void,
): Output<SkinType> {
  return {
    name,
    exports: { [`./${name}/*`]: `./${name}/*` },
    perSkin(skin, context) {
      const own = { skin: skin.name, type: typeName(skin.name) };
      const dark = skin.sides && { ...own, ...nativeSkin(skin.sides.dark, context), type: 'Dark', isDark: true };
      return {
        ...own,
        ...nativeSkin(skin, context),
        isDark: !dark && skin.colorScheme === 'dark',
        ...(dark && { dark }),
      };
    },
    perPackage(summaries, context) {
      const skins = summaries.map(({ summary }) => summary);
      const byType = new Map<string, string>();
      for (const { skin, type } of skins) {
        const twin = byType.get(type.toLowerCase());
        if (twin) return context.error(`The skins ${twin} and ${skin} would both be ${type} in an app.`, 'Rename one.');
        byType.set(type.toLowerCase(), skin);
      }
      const kinds = skins
        .flatMap((skin) => (skin.dark ? [skin, skin.dark] : skin))
        .map(({ entries }) => entries.map(({ property, value }) => [property, value.kind] as const));
      const shared = kinds.reduce(
        (common, own) => new Map(own.filter(([property, kind]) => common.get(property) === kind)),
        new Map(kinds[0]),
      );
      write(skins, shared, context);
    },
  };
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `    ${line}`);
