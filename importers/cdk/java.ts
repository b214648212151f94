import type { TypeName } from '../../cdk/index.ts';

const TYPES: [RegExp, TypeName][] = [
  [/\[\]$|^(?:List|ArrayList|Collection|Set)$/, 'list'],
  [/^(?:Map|HashMap)$/, 'object'],
  [/^boolean$/i, 'boolean'],
  [/^(?:int|integer|long|short|byte|float|double|Number|BigDecimal|BigInteger)$/i, 'number'],
  [/^(?:String|char|Character|Object|Date|Locale|TimeZone)$/, 'string'],
];

/** The type that holds a Java class's values, if one does. */
export function typeOfJava(className: string): TypeName | undefined {
  const simpleName = className.replace(/<.*>|;$/g, '').replace(/.*\./, '');
  return TYPES.find(([pattern]) => pattern.test(simpleName))?.[1];
}

/** The value of a Java literal; `undefined` for any other expression. */
export function javaLiteral(text: string): string | number | boolean | null | undefined {
  const bare = text
    .replace(/^(?:new \w+|\w+\.valueOf)\((.*)\)$/, '$1')
    .replace(/^Boolean\.(TRUE|FALSE)$/, (_, word: string) => word.toLowerCase());
  const number =
    /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[lfd]?$/i.exec(bare)?.[1] ?? /^(0x[\da-f]+)l?$/i.exec(bare)?.[1];
  if (number) return Number(number);
  if (/^'[^\\]'$/.test(bare)) return bare.charAt(1);
  try {
    return /^(?:"|true$|false$|null$)/.test(bare)
      ? JSON.parse(bare.replace(/\\(.)/g, (pair, char) => (char === "'" ? char : pair)))
      : undefined;
  } catch {
    return undefined;
  }
}
