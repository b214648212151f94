import { GENERATED, leftOutLines, type NativeValue, type TextStyle } from './native-values.ts';
import { indented, type SharedProperties, type SkinType, typedOutput } from './typed-output.ts';

const KEYWORD =
  /^(?:as|associatedtype|await|break|case|catch|class|continue|default|defer|deinit|do|else|enum|extension|fallthrough|false|fileprivate|for|func|guard|if|import|in|init|inout|internal|is|let|nil|operator|precedencegroup|private|protocol|public|repeat|rethrows|return|self|static|struct|subscript|super|switch|throws?|true|try|typealias|var|where|while)$/;
const TYPES: Record<NativeValue['kind'], string> = {
  color: 'Color',
  length: 'CGFloat',
  textLength: 'CGFloat',
  number: 'Double',
  duration: 'TimeInterval',
  fontWeight: 'Font.Weight',
  fontFamily: 'String',
  textStyle: 'Font',
};
/** For the weights 100 to 900. */
const WEIGHTS = ['ultraLight', 'thin', 'light', 'regular', 'medium', 'semibold', 'bold', 'heavy', 'black'];

const MANIFEST = `// swift-tools-version:5.5
// ${GENERATED}
import PackageDescription

let package = Package(
    name: "Skins",
    platforms: [.iOS(.v14), .macOS(.v11), .tvOS(.v14), .watchOS(.v7)],
    products: [.library(name: "Skins", targets: ["Skins"])],
    targets: [.target(name: "Skins")]
)
`;

const identifier = (name: string): string => (KEYWORD.test(name) ? `\`${name}\`` : name);
const string = (text: string): string =>
  `"${text.replace(/["\\\p{Cc}]/gu, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`)}"`;
const weightOf = (weight: number): string => `.${WEIGHTS[Math.min(Math.max(Math.round(weight / 100), 1), 9) - 1]}`;

function font({ size, family, weight, isItalic }: TextStyle): string {
  const base = family ? `Font.custom(${string(family)}, size: ${size})` : `Font.system(size: ${size})`;
  return base + (weight === undefined ? '' : `.weight(${weightOf(weight)})`) + (isItalic ? '.italic()' : '');
}

function expression(value: NativeValue): string {
  switch (value.kind) {
    case 'color': {
      const { r, g, b, alpha } = value.color;
      const [red, green, blue, opacity] = [r / 255, g / 255, b / 255, alpha].map((part) => Number(part.toFixed(4)));
      return `Color(.sRGB, red: ${red}, green: ${green}, blue: ${blue}, opacity: ${opacity})`;
    }
    case 'duration':
      return String(value.amount / 1000);
    case 'fontWeight':
      return weightOf(value.amount);
    case 'fontFamily':
      return string(value.family);
    case 'textStyle':
      return font(value.style);
    default:
      return String(value.amount);
  }
}

function skinStruct(skin: SkinType): string[] {
  return [
    ...leftOutLines(skin).map((line) => `// ${line}`),
    `public struct ${skin.type}: Skin {`,
    ...indented([
      'public init() {}',
      '',
      `public var skinName: String { ${string(skin.skin)} }`,
      `public var isDark: Bool { ${skin.isDark} }`,
      `public var dark: Skin { ${skin.dark ? 'Dark()' : 'self'} }`,
      '',
      ...skin.entries.map(
        ({ property, value }) => `public var ${identifier(property)}: ${TYPES[value.kind]} { ${expression(value)} }`,
      ),
      ...(skin.dark ? ['', ...skinStruct(skin.dark)] : []),
    ]),
    '}',
  ];
}

function skinProtocol(skins: readonly SkinType[], shared: SharedProperties): string[] {
  return [
    '/// What every skin of this package has.',
    'public protocol Skin {',
    ...indented([
      'var skinName: String { get }',
      'var isDark: Bool { get }',
      '/// The dark side of a pair. Any other skin gives itself.',
      'var dark: Skin { get }',
      '',
      ...[...shared].map(([property, kind]) => `var ${identifier(property)}: ${TYPES[kind]} { get }`),
    ]),
    '}',
    '',
    'public func skinNamed(_ name: String) -> Skin? {',
    ...indented([
      'switch name {',
      ...skins.map(({ skin, type }) => `case ${string(skin)}: return ${type}()`),
      'default: return nil',
      '}',
    ]),
    '}',
  ];
}

/** A Swift package for SwiftUI. */
export const swift = typedOutput('swift', (skins, shared, { write }) => {
  const file = (lines: string[]): string => [`// ${GENERATED}`, 'import SwiftUI', '', ...lines, ''].join('\n');
  write('swift/Package.swift', MANIFEST);
  write('swift/Sources/Skins/Skin.swift', file(skinProtocol(skins, shared)));
  for (const skin of skins) write(`swift/Sources/Skins/${skin.type}.swift`, file(skinStruct(skin)));
});
