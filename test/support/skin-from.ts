import { Report } from '../../core/diagnostics/report.ts';
import { SearchPath } from '../../core/search/search-path.ts';
import { Source } from '../../core/text/source.ts';
import { valueEvaluator } from '../../skins/expressions/value-evaluator.ts';
import { builtinRoot, SkinCatalogue } from '../../skins/parameters/skin-catalogue.ts';
import { readSkinFile } from '../../skins/parameters/skin-file.ts';

const report = new Report();

export const builtinSkins = new SkinCatalogue(
  new SearchPath([builtinRoot]),
  { baseSkin: 'DEFAULT', evaluate: valueEvaluator() },
  report,
);

/** The skin that a skin file's text makes, on top of the built-in skins. */
export const skinFrom = (text, name = 'acme') =>
  builtinSkins.link(readSkinFile(name, new Source(`${name}.skin.properties`, text), report));

export const valuesOf = (skin) =>
  Object.fromEntries(['gradientType', ...skin.parameterNames()].map((name) => [name, skin.get(name)]));
