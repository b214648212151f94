import { createHash } from 'node:crypto';
import { listSkins } from '../dist/index.js';
import { node, SKIN, writeFiles } from './measure.mjs';

const { skins } = await listSkins();
const standard = Object.keys(skins.find(({ name }) => name === 'DEFAULT').parameters);

export const PARAMETERS = standard.filter((name) => name.endsWith('Color')).slice(0, 55);

export const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Brands whose colours all differ, so that no cache can serve one from another. The same on every run. */
export function brands(count) {
  return Array.from({ length: count }, (_, index) => {
    const bytes = createHash('shake256', { outputLength: PARAMETERS.length * 3 })
      .update(String(index))
      .digest('hex');
    const values = PARAMETERS.map((name, at) => [name, `#${bytes.slice(at * 6, at * 6 + 6)}`]);
    return { name: `brand${index}`, values: Object.fromEntries(values) };
  });
}

export function skinFiles(all, extra = () => '') {
  const lines = (values) => Object.entries(values).map(([name, value]) => `${name}=${value}\n`);
  return Object.fromEntries(
    all.map(({ name, values }, index) => [`skins/${name}.skin.properties`, extra(index) + lines(values).join('')]),
  );
}

/** A project as `skin create` writes it, with this many more skins that use its sheet. */
export function createProject(dir, count) {
  node([SKIN, 'create', 'acme', '--dir', '.', '--base', 'blueSky'], dir);
  writeFiles(
    dir,
    skinFiles(brands(count), () => 'baseSkin=acme\n'),
  );
}

const FIXED = [
  ['padding', '2px 4px'],
  ['margin', '0 auto'],
  ['display', 'block'],
];

/** Rules of five declarations, two of them from parameters. */
export function rules(count) {
  return Array.from({ length: count }, (_, index) => ({
    selector: `.part-${index} > .item`,
    fixed: FIXED,
    skinned: ['color', 'background-color'].map((property, at) => [property, PARAMETERS[(index * 2 + at) % 55]]),
  }));
}

export const xcss = (body) =>
  `<f:template xmlns:f="http://jsf.exadel.com/template" xmlns:u="http://jsf.exadel.com/template/util">\n${body}</f:template>\n`;

export function xcssRule({ selector, fixed, skinned }, more = '') {
  const styles = [
    ...fixed.map(([name, value]) => `<u:style name="${name}" value="${value}"/>\n`),
    ...skinned.map(([name, parameter]) => `<u:style name="${name}" skin="${parameter}"/>\n`),
  ];
  return `<u:selector name="${selector}">\n${styles.join('')}${more}</u:selector>\n`;
}
