const token = (type, value, modify = undefined) => ({
  type,
  value,
  ...(modify && { $extensions: { 'studio.tokens': { modify } } }),
});

const modified = ['lighten', 'darken', 'mix', 'alpha'].flatMap((type) =>
  ['srgb', 'hsl', 'lch', 'p3'].map((space) => [
    `${type}-${space}`,
    token('color', '{brand}', { type, space, value: '{amount}', ...(type === 'mix' && { color: '{page}' }) }),
  ]),
);

/** What the public sets do not use: groups of themes, each colour modifier in each space, and maths. */
export const STUDIO_FILE = {
  core: {
    amount: token('number', '0.3'),
    base: token('spacing', '4'),
    scale: token('sizing', '2'),
    rem: token('dimension', '0.25rem'),
    area: token('spacing', '{base} * {scale}'),
    pad: token('spacing', '{base} * 2 16'),
    round: token('spacing', 'roundTo({base} * 1.3, 0)'),
    sum: token('spacing', '{base}+2'),
    nested: token('borderRadius', '({sum} - 1) / 3'),
    large: token('fontSizes', '{rem} * 6'),
    least: token('sizing', 'min({area}, 5)'),
    faint: token('opacity', '40%'),
    tight: token('letterSpacing', '-2%'),
    leading: token('lineHeights', '150%'),
    heavy: token('fontWeights', 'Semi Bold'),
    face: token('fontFamilies', 'Open Sans'),
    quote: token('typography', {
      fontFamily: '{face}',
      fontWeight: 'Bold Italic',
      fontSize: '{base} * 5',
      lineHeight: '{leading}',
    }),
    veil: token('color', 'rgba({brand}, 0.2)'),
    edge: token('border', { width: '{scale}', style: 'dashed', color: 'rgba({brand}, {faint})' }),
    lift: token('boxShadow', [
      { x: 0, y: '{scale}', blur: '{base} * 2', spread: 0, color: '{veil}', type: 'dropShadow' },
      { x: '1', y: '1', blur: '0', spread: '-1', color: 'rgba({page}, 50%)', type: 'innerShadow' },
    ]),
    shade: Object.fromEntries(modified),
  },
  plum: { brand: token('color', '#7a1f5c') },
  sea: { brand: token('color', 'hsl(190, 60%, 40%)') },
  day: { page: token('color', '#fff8e0') },
  night: { page: token('color', '#101830') },
  $themes: [
    { group: 'Brand', name: 'Plum', selectedTokenSets: { core: 'source', plum: 'enabled' } },
    { group: 'Brand', name: 'Sea', selectedTokenSets: { core: 'source', sea: 'enabled' } },
    { group: 'Mode', name: 'Light', selectedTokenSets: { day: 'enabled', night: 'disabled' } },
    { group: 'Mode', name: 'Dark', selectedTokenSets: { night: 'enabled' } },
  ],
};
