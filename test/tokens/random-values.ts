import fc from 'fast-check';

export const OPERANDS = {
  two: { $type: 'number', $value: 2 },
  gap: { $type: 'spacing', $value: '4' },
  rem: { $type: 'dimension', $value: '1.5rem' },
  mixed: { $type: 'dimension', $value: '{rem} + {gap}' },
  quick: { $type: 'duration', $value: '100ms' },
  ink: { $type: 'color', $value: '#102030' },
  word: { $type: 'string', $value: 'auto' },
  text: { $type: 'string', $value: '1 + 2' },
};

export const TYPES = [
  undefined,
  ...'dimension number duration opacity lineHeights letterSpacing fontWeight fontFamily color shadow border transition gradient cubicBezier typography composition asset'.split(
    ' ',
  ),
];

const operand = fc.constantFrom(
  ...Object.keys(OPERANDS).map((name) => `{${name}}`),
  ...'0 1 2.5 -3 4px .5rem 50% 2s 1vw auto var(--page,1px)'.split(' '),
);
const noise = fc.constantFrom(
  ...'{it} {nope} { } ( ) , ; " \\ + - * / ^ % px 1e999 1e30 # ! min( rgba( roundTo( url('.split(' '),
  ' ',
);

/** Sums that are well formed, though their units may not agree. */
export const { sum: wellFormedSum } = fc.letrec((tie) => ({
  sum: fc.oneof(
    { maxDepth: 3 },
    operand,
    fc
      .tuple(tie('sum'), fc.constantFrom(' + ', ' - ', ' * ', ' / ', '*', '+', ' ^ ', ' % '), tie('sum'))
      .map((parts) => parts.join('')),
    tie('sum').map((inner) => `(${inner})`),
    tie('sum').map((inner) => `-${inner}`),
    fc
      .tuple(
        fc.constantFrom('min', 'max', 'clamp', 'calc', 'round', 'roundTo', 'floor', 'mod', 'rgba'),
        fc.array(tie('sum'), { minLength: 1, maxLength: 3 }),
      )
      .map(([name, inputs]) => `${name}(${inputs.join(', ')})`),
  ),
}));

export const anySum = fc.oneof(
  wellFormedSum,
  fc.array(fc.oneof(operand, noise), { maxLength: 8 }).map((parts) => parts.join('')),
);
