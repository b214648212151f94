import type { Location, Report, Source } from '../../core/index.ts';
import { type Skin, variableName } from '../../skins/index.ts';

/** A place where a page reads the skin. */
export interface ParameterPlace {
  location: Location;
  /** As the page has it: `a4jSkin.trimColor`. */
  expression: string;
  /** Absent where the page works the name out as it runs. */
  parameter: string | undefined;
  /** What takes its place, as in `var(--skin-trim-color)`. Absent where no skin gives it a value. */
  variable: string | undefined;
}

const EXPRESSION = /[#$]\{[^{}]*\}/g;
const SKIN_READ = /(?<![\w.])(?:rich|a4j)Skin\b(?:\s*\.\s*(\w+)|\s*\[\s*(?:'([^']*)'|"([^"]*)")\s*\]|\s*\[[^\]]*\])?/g;

/** Finds `#{richSkin.x}` and `#{a4jSkin.x}`, which stop working when RichFaces goes. `skins` are completed ones. */
export function findParameterPlaces(
  files: readonly Source[],
  skins: readonly Skin[],
  report: Report,
): ParameterPlace[] {
  const places = files.flatMap((file) =>
    Array.from(file.text.matchAll(EXPRESSION)).flatMap(({ 0: whole, index: start }) =>
      Array.from(whole.matchAll(SKIN_READ), ({ 0: expression, 1: name, 2: single, 3: double, index }) => {
        const parameter = name ?? single ?? double;
        const isSet =
          parameter && skins.some((skin) => skin.parameterNames().includes(parameter) && skin.get(parameter));
        const variable = isSet ? `var(${variableName(parameter)})` : undefined;
        return { location: file.locate(start + index), expression, parameter, variable };
      }),
    ),
  );
  const [first] = places;
  if (first) {
    const others = places.length > 1 ? `, and in ${places.length - 1} more place${places.length > 2 ? 's' : ''}` : '';
    const instead = first.variable ? `Write ${first.variable} in its place. ` : '';
    report.warn(
      `A page reads ${first.expression} from RichFaces here${others}.`,
      `${instead}IMPORT.md lists each place, with its variable.`,
      first.location,
    );
  }
  return places;
}
