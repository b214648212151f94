import { isObject, memberOf, textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import type { TokenParameter } from '../model.ts';
import { layerOf, type RawToken } from '../tree/layer.ts';
import { lowerKebab } from '../variable-names.ts';
import { branchOf, orderedContent, type TokenContent } from './token-source.ts';

/** The standard parameters that each of Material's colour roles stands for. The seed derives the others. */
const ROLES: Record<string, string[]> = {
  primary: [
    'accentBackgroundColor',
    'buttonBackgroundColor',
    'buttonGradientColor',
    'buttonBorderColor',
    'generalLinkColor',
    'focusColor',
    'selectControlColor',
    'tabActiveBorderColor',
  ],
  onPrimary: ['accentTextColor', 'buttonTextColor'],
  secondaryContainer: ['selectedBackgroundColor'],
  surface: ['generalBackgroundColor', 'tableBackgroundColor'],
  onSurface: ['generalTextColor', 'controlTextColor'],
  onSurfaceVariant: ['mutedTextColor'],
  surfaceContainerLowest: ['controlBackgroundColor'],
  surfaceContainerLow: ['additionalBackgroundColor'],
  surfaceContainer: ['popupBackgroundColor'],
  surfaceContainerHigh: ['hoverBackgroundColor'],
  outline: ['controlBorderColor'],
  outlineVariant: ['panelBorderColor', 'tableBorderColor'],
  inverseSurface: ['tipBackgroundColor', 'tipBorderColor'],
  inverseOnSurface: ['tipTextColor'],
  error: ['errorColor'],
  errorContainer: ['errorBackgroundColor'],
};
const KEYS = /^(?:description|seed|coreColors|extendedColors|schemes|palettes|name)$/;

export function isMaterialTheme(top: Node): boolean {
  const schemes = top.get('schemes').members();
  return schemes.some(([, scheme]) => typeof memberOf(scheme.value, 'primary') === 'string');
}

const color = (path: string, node: Node): RawToken => ({ path, type: 'color', value: node.value, node });
const colorsIn = (group: Node, prefix: string): RawToken[] =>
  group.members().map(([name, node]) => color(prefix + name, node));

/** The JSON export of Material Theme Builder. Its tokens get the names that Material's own CSS has. */
export function readMaterialTheme(top: Node, { report }: TokenFiles): TokenContent {
  for (const [key, { location }] of top.members().filter(([name]) => !KEYS.test(name))) {
    report.warn(`"${key}" is not a colour of a Material theme, and is ignored.`, 'Put it in a token file.', location);
  }
  const seed = top.get('seed');
  const extended = top
    .get('extendedColors')
    .members()
    .map(([index, entry]) => {
      const harmonized = entry.get('harmonized');
      if (harmonized.value === true) {
        const message = 'The export holds this colour as it was before it was harmonized, and so does the skin.';
        report.warn(
          message,
          'Enter the harmonized colour in the builder, and switch harmonizing off.',
          harmonized.location,
        );
      }
      return color(`md.extended-color.${lowerKebab(textOf(entry.get('name').value) ?? index)}`, entry.get('color'));
    });
  const shared = layerOf([
    ...(seed.value === undefined ? [] : [color('md.source.seed', seed)]),
    ...colorsIn(top.get('coreColors'), 'md.source.'),
    ...top
      .get('palettes')
      .members()
      .flatMap(([name, tones]) => colorsIn(tones, `md.ref.palette.${name}`)),
    ...extended,
  ]);
  const members = top
    .get('schemes')
    .members()
    .filter(([, scheme]) => isObject(scheme.value));
  const schemes = new Map(members.map(([name, scheme]) => [lowerKebab(name), scheme]));
  const layers = new Map([...schemes].map(([name, scheme]) => [name, [layerOf(colorsIn(scheme, 'md.sys.color.'))]]));
  return {
    ...orderedContent([[shared], branchOf('scheme', layers, top.get('schemes'))]),
    parameters(choice) {
      const parameters = new Map<string, TokenParameter>();
      for (const [role, node] of schemes.get(choice.get('scheme') ?? '')?.members() ?? []) {
        const parameter = { value: `&md.sys.color.${role}`, at: node.position };
        if (role === 'primary') parameters.set('seedColor', parameter);
        for (const name of Object.hasOwn(ROLES, role) ? (ROLES[role] ?? []) : []) parameters.set(name, parameter);
      }
      if (seed.value !== undefined) parameters.set('seedColor', { value: '&md.source.seed', at: seed.position });
      return parameters;
    },
  };
}
