import { wordsOf } from './names.ts';
import { argb, GENERATED, leftOutLines, type NativeValue, type TextStyle } from './native-values.ts';
import { indented, type SharedProperties, type SkinType, typedOutput } from './typed-output.ts';

const KEYWORD =
  /^(?:as|break|class|continue|do|else|false|for|fun|if|in|interface|is|null|object|package|return|super|this|throw|true|try|typealias|typeof|val|var|when|while)$/;
const TYPES: Record<NativeValue['kind'], string> = {
  color: 'Color',
  length: 'Dp',
  textLength: 'TextUnit',
  number: 'Float',
  duration: 'Int',
  fontWeight: 'FontWeight',
  fontFamily: 'String',
  textStyle: 'TextStyle',
};
const IMPORTS = [
  'graphics.Color',
  'text.TextStyle',
  'text.font.FontStyle',
  'text.font.FontWeight',
  'unit.Dp',
  'unit.TextUnit',
  'unit.dp',
  'unit.sp',
];

const identifier = (name: string): string => (KEYWORD.test(name) ? `\`${name}\`` : name);
const string = (text: string): string => JSON.stringify(text).replaceAll('$', '\\$').replaceAll('\\f', '\\u000c');
const measure = (amount: number, unit: string): string => (amount < 0 ? `(${amount}).${unit}` : `${amount}.${unit}`);

/** A font's family is a file of the app's own, so a style leaves it to the app. */
function textStyle({ size, weight, isItalic, lineHeight, letterSpacing }: TextStyle): string {
  const parts = [
    `fontSize = ${measure(size, 'sp')}`,
    weight !== undefined && `fontWeight = FontWeight(${weight})`,
    isItalic && 'fontStyle = FontStyle.Italic',
    lineHeight !== undefined && `lineHeight = ${measure(lineHeight, 'sp')}`,
    letterSpacing !== undefined && `letterSpacing = ${measure(letterSpacing, 'sp')}`,
  ];
  return `TextStyle(${parts.filter(Boolean).join(', ')})`;
}

function expression(value: NativeValue): string {
  switch (value.kind) {
    case 'color':
      return `Color(0x${argb(value.color)})`;
    case 'length':
      return measure(value.amount, 'dp');
    case 'textLength':
      return measure(value.amount, 'sp');
    case 'number':
      return `${value.amount}f`;
    case 'duration':
      return String(value.amount);
    case 'fontWeight':
      return `FontWeight(${value.amount})`;
    case 'fontFamily':
      return string(value.family);
    case 'textStyle':
      return textStyle(value.style);
  }
}

/** Getters, since the JVM limits the size of an initialiser, and a design system has thousands of tokens. */
function skinObject(skin: SkinType, shared: SharedProperties): string[] {
  const properties = skin.entries.map(
    ({ property, value }) =>
      `${shared.has(property) ? 'override ' : ''}val ${identifier(property)}: ${TYPES[value.kind]} get() = ${expression(value)}`,
  );
  return [
    ...leftOutLines(skin).map((line) => `// ${line}`),
    `object ${skin.type} : Skin {`,
    ...indented([
      `override val skinName: String get() = ${string(skin.skin)}`,
      `override val isDark: Boolean get() = ${skin.isDark}`,
      `override val dark: Skin get() = ${skin.dark ? 'Dark' : 'this'}`,
      '',
      ...properties,
      ...(skin.dark ? ['', ...skinObject(skin.dark, shared)] : []),
    ]),
    '}',
  ];
}

function skinInterface(skins: readonly SkinType[], shared: SharedProperties): string[] {
  return [
    '/** What every skin of this package has. */',
    'interface Skin {',
    ...indented([
      'val skinName: String',
      'val isDark: Boolean',
      '/** The dark side of a pair. Any other skin gives itself. */',
      'val dark: Skin',
      '',
      ...[...shared].map(([property, kind]) => `val ${identifier(property)}: ${TYPES[kind]}`),
    ]),
    '}',
    '',
    ...chunksOf(skins).flatMap((chunk, index, all) => [
      `${index ? 'private ' : ''}fun skinNamed${index || ''}(name: String): Skin? = when (name) {`,
      ...indented([
        ...chunk.map(({ skin, type }) => `${string(skin)} -> ${type}`),
        `else -> ${index + 1 < all.length ? `skinNamed${index + 1}(name)` : 'null'}`,
      ]),
      '}',
    ]),
  ];
}

/** The JVM also limits the size of a function. */
function chunksOf<Item>(items: readonly Item[], size = 500): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Kotlin for Jetpack Compose. Its package is the npm package's name, with dots. */
export const compose = typedOutput('compose', (skins, shared, { write, package: { name } }) => {
  const steps = name.split('/').map((step) =>
    identifier(
      wordsOf(step)
        .join('')
        .replace(/^(?![a-z])/, '_'),
    ),
  );
  const file = (lines: string[]): string => {
    const body = lines.join('\n');
    const used = IMPORTS.filter((path) => new RegExp(`\\b${path.replace(/.*\./, '')}\\b`).test(body));
    return [
      `// ${GENERATED}`,
      `package ${steps.join('.')}`,
      '',
      ...used.map((path) => `import androidx.compose.ui.${path}`),
      '',
      body,
      '',
    ].join('\n');
  };
  write('compose/Skin.kt', file(skinInterface(skins, shared)));
  for (const skin of skins) write(`compose/${skin.type}.kt`, file(skinObject(skin, shared)));
});
