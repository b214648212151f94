import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Report } from '../../core/index.ts';
import { readTokenSkins } from '../../skins/tokens/read-token-skins.ts';
import { anySum, OPERANDS, TYPES } from './random-values.ts';

const RUNS = { seed: 20251028, numRuns: 800 };

/** Reads without touching the disk, which would take most of the time. */
function read(content) {
  const report = new Report();
  const name = 'a.tokens.json';
  const bytes = Buffer.from(JSON.stringify(content, null, 1));
  const root = {
    find: (wanted) => (wanted === name ? name : undefined),
    read: () => bytes,
    list: () => [name],
    entries: () => [name],
    pathOf: (path) => path,
  };
  const skins = readTokenSkins(root, undefined, report).flatMap((skin) => report.attempt(() => skin.read()) ?? []);
  return { tokens: skins[0]?.tokens ?? new Map(), diagnostics: report.diagnostics };
}

function expectResultOrWarning($type, $value) {
  const { tokens, diagnostics } = read({ ...OPERANDS, it: { $type, $value } });
  const written = [...tokens.values()].filter(({ path }) => /^it\b/.test(path));
  if (!written.length) expect(diagnostics.some(({ location }) => location.lineText.includes('"it"'))).toBe(true);
  for (const { css, value } of written)
    expect(`${css} ${value}`.replace(/"[^"]*"/g, '')).not.toMatch(/NaN|Infinity|undefined|\[object|[{};]/);
}

test('any text, as any type, gives a value or a located warning', () => {
  fc.assert(fc.property(fc.constantFrom(...TYPES), fc.oneof(anySum, fc.string()), expectResultOrWarning), RUNS);
});

const key = fc.constantFrom(
  ...'value unit color colorSpace components alpha hex $ref width style blur offsetX offsetY position duration fontSize fontFamily fontWeight constructor'.split(
    ' ',
  ),
);
const leaf = fc.oneof(
  anySum,
  fc.double({ noNaN: true }),
  fc.constantFrom(null, true, 'px', 'srgb', '#/a', '#/it/$value', '#/gap/$value/0'),
);
const anyJson = (keys) =>
  fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(tie('json'), { maxLength: 4 }),
      fc.dictionary(keys, tie('json'), { maxKeys: 5 }),
    ),
  })).json;

test('so does any JSON', () => {
  fc.assert(fc.property(fc.constantFrom(...TYPES), anyJson(key), expectResultOrWarning), RUNS);
});

test('any document gives skins or located faults', () => {
  const keys = fc.constantFrom(
    ...'a b $value value $type $ref $extends $root $extensions mode sets $schema $themes name selectedTokenSets resolutionOrder sources contexts schemes primary variables valuesByMode modes __proto__'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.dictionary(keys, anyJson(keys)), (document) => {
      const { tokens, diagnostics } = read(document);
      expect(diagnostics.filter(({ location }) => !location)).toEqual([]);
      expect(tokens.size + diagnostics.length).toBeGreaterThan(0);
    }),
    RUNS,
  );
});

test('arithmetic comes to what JavaScript makes of it', () => {
  const OPERATIONS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b };
  const number = fc.oneof(
    fc.integer({ min: 1, max: 50 }).map((n) => ({ text: String(n), value: n })),
    fc.constant({ text: '{two}', value: 2 }),
  );
  const { sum } = fc.letrec((tie) => ({
    sum: fc.oneof(
      { maxDepth: 3 },
      number,
      fc.tuple(tie('sum'), fc.constantFrom('+', '-', '*'), tie('sum'), number).map(([a, sign, b, c]) => ({
        text: `(${a.text} ${sign} ${b.text} / ${c.text})`,
        value: OPERATIONS[sign](a.value, b.value / c.value),
      })),
    ),
  }));
  fc.assert(
    fc.property(sum, ({ text, value }) => {
      const written = read({ ...OPERANDS, it: { $type: 'dimension', $value: text } }).tokens.get('it');
      expect(written.value).toMatch(/px$/);
      expect(Number.parseFloat(written.value)).toBeCloseTo(value, 4);
    }),
    { ...RUNS, numRuns: 300 },
  );
});
