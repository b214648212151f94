import valueParser from 'postcss-value-parser';

/** The parameters that list font files. */
export const FONT_FACES = /^fontFaces$|.FontFaces$/;

const WEIGHT = /^(?:normal|bold|[1-9]\d{0,2}|1000)$/i;
const STYLE = /^(?:italic|oblique)$/i;
const CURE =
  'Write each face as "Family" url(file.woff2) 700 italic, with commas between; weight and style are optional.';

type Fail = (problem: string, cure: string) => Error;

/** `@font-face` rules for a list such as `"Acme Sans" url(a.woff2) 400, "Acme Sans" url(b.woff2) 700 italic`. */
export function formatFontFaces(value: string, fail: Fail): string {
  const faces: valueParser.Node[][] = [[]];
  for (const node of valueParser(value).nodes) {
    if (node.type === 'div' && node.value === ',') faces.push([]);
    else if (node.type !== 'space' && node.type !== 'comment') faces.at(-1)?.push(node);
  }
  return faces.flatMap((nodes) => (nodes.length ? formatFace(nodes, fail) : [])).join('');
}

function formatFace(nodes: valueParser.Node[], fail: Fail): string {
  const isSource = ({ type, value }: valueParser.Node): boolean =>
    type === 'function' && /^(?:url|local)$/i.test(value);
  const start = nodes.findIndex(isSource);
  if (start < 0) throw fail('has a face with no url().', CURE);
  if (start === 0) throw fail('has a face with no family.', CURE);
  const family = nodes.slice(0, start).map(({ value }) => value);
  const [sources, weights, styles] = [[] as string[], [] as string[], [] as string[]];
  for (const node of nodes.slice(start)) {
    const text = valueParser.stringify(node);
    if (isSource(node)) sources.push(text);
    else if (WEIGHT.test(text) && weights.length < 2) weights.push(text);
    else if (STYLE.test(text) && !styles.length) styles.push(text);
    else throw fail(`has "${text}" where a weight or a style may stand.`, CURE);
  }
  const descriptors = [
    [
      'font-family',
      `"${family.join(' ').replace(/\\?["<]/g, (text) => `\\${text.at(-1)?.charCodeAt(0).toString(16)} `)}"`,
    ],
    ['src', sources.join(', ')],
    ['font-weight', weights.join(' ')],
    ['font-style', styles.join(' ')],
    ['font-display', 'swap'],
  ];
  return `@font-face {\n${descriptors.map(([name, text]) => (text ? `  ${name}: ${text};\n` : '')).join('')}}\n`;
}
