import { checked, fitsProperty } from './css-grammar.ts';
import { number } from './numbers.ts';
import { interpolate, quoted } from './text.ts';
import { aliasIn, bad, type Css, joined, literal, orAlias, type Scope, type Writer } from './written.ts';

/** The format's names, and others that typefaces give their weights. */
const WEIGHTS = new Map(
  Object.entries({
    100: 'thin hairline',
    200: 'extralight ultralight extraleicht',
    300: 'light leicht',
    400: 'normal regular book roman buch',
    500: 'medium kraeftig kräftig',
    600: 'semibold demibold demi halbfett',
    700: 'bold dreiviertelfett',
    800: 'extrabold ultrabold fett',
    900: 'black heavy super extrafett',
    950: 'extrablack ultrablack ultra',
  }).flatMap(([weight, names]) => names.split(' ').map((name) => [name, weight] as const)),
);

function familyName(name: unknown, scope: Scope): Css {
  if (typeof name !== 'string' || !name.trim()) return bad(name, 'the name of a font');
  if (aliasIn(name) !== undefined) return fontFamily(name, scope);
  const written = interpolate(name.trim(), scope);
  return /^(?:-?[a-z][\w-]*|".*"|'.*'|var\(.*\))$/i.test(written.value) ? written : literal(quoted(written.value));
}

/** A name, a list of names, or such a list as CSS text. */
export const fontFamily: Writer = (value, scope) => {
  const path = aliasIn(value);
  const target = path === undefined ? undefined : scope.alias(path);
  if (target && fitsProperty('font-family', target.value)) return target;
  const given = target?.value ?? value;
  const names =
    typeof given === 'string' ? (given.match(/(?:"[^"]*"|'[^']*'|\([^()]*\)|[^,])+/g) ?? []) : [given].flat();
  return checked(
    joined(
      names.map((name) => familyName(name, scope)),
      ', ',
    ),
    'font-family',
    'a font family',
  );
};

const weightOrStyleName = orAlias('fontWeight', (value, scope) => {
  if (typeof value !== 'string' || /[{(]/.test(value))
    return checked(number(value, scope), 'font-weight', 'a font weight');
  if (/^(?:normal|bold|bolder|lighter|inherit)$/.test(value)) return literal(value);
  const [, name = '', style] = /^(.*?)(italic|oblique)?$/s.exec(value.toLowerCase().replace(/(?<!^)[\s_-]/g, '')) ?? [];
  const weight = WEIGHTS.get(name || (style ? 'normal' : '')) ?? name;
  if (!/^[\d.]+$/.test(weight) || !fitsProperty('font-weight', weight)) return bad(value, 'a font weight');
  return { ...literal(weight), ...(style && { parts: new Map([['fontStyle', literal(style)]]) }) };
});

/** Figma names a weight and a slant in one, as `Bold Italic`. The slant becomes a part, since `font-weight` has none. */
export const fontWeight: Writer = (value, scope) => ({ ...weightOrStyleName(value, scope), type: 'fontWeight' });
