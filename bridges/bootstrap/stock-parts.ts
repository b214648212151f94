import { rule } from '../shared/css.ts';

const PART = ':where([class^="rich-"], [class*=" rich-"])';

/** What Bootstrap's reset says of each kind of element. */
const RESET = {
  a: 'color text-decoration',
  'button, input, select, textarea': 'margin border-radius font-family font-size line-height text-transform',
  'thead, tbody, tfoot, tr, td, th': 'border-color border-style border-width text-align',
  'h1, h2, h3, h4, h5, h6': 'margin color font-family font-size font-weight line-height',
  'p, ol, ul, dl, dt, dd': 'margin padding-left font-weight',
  'label, summary, output': 'display',
  svg: 'vertical-align',
  table: 'border-collapse',
};

/**
 * The reset is in no layer, so it would win over the stock components: a table would lose its lines, and its current
 * page take the links' colour. These rules weigh as little as the reset's, so any rule with a class still wins.
 */
export const stockParts = Object.entries(RESET).map(([tags, properties]) =>
  rule(`:is(${tags})${PART}`, Object.fromEntries(properties.split(' ').map((name) => [name, 'revert-layer']))),
);
