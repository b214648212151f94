import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { oklch, rgb } from 'culori';
import sharp from 'sharp';
import { pageOf } from '../../../bridges/preview.ts';
import { loadBridge } from '../../../bridges/registry.ts';
import { listFiles } from '../../../core/index.ts';
import { newPage } from '../../support/browser.ts';
import { read, writeFiles } from '../../support/workspace.ts';
import { survey } from './survey.ts';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The real packages, and for PrimeFaces, which is not on npm, a theme of our own. */
export const libraries = {
  dir: process.env.BRIDGE_LIBRARIES ?? here,
  read: (name) =>
    name.endsWith('saga-blue/theme.css') ? Buffer.from(read(here, 'fixtures/primefaces-theme.css')) : undefined,
};

export const builtFiles = (dist) =>
  Object.fromEntries(listFiles(join(dist, 'bridges')).map((path) => [path, read(dist, 'bridges', path)]));

/** The same files, doing nothing. Tailwind has no look of its own, so it gets one as shadcn/ui would give it. */
export const withoutBridge = (files) => ({
  ...Object.fromEntries(Object.keys(files).map((path) => [path, ''])),
  'tailwind.css': `@theme inline { --color-primary: var(--primary); --color-destructive: var(--destructive); }
    :root { --primary: #1d4ed8; --destructive: #e0521a; }`,
  'primeuix.js': 'const withScopedSkins = (preset) => preset;',
  'mui.js': 'const skinTheme = {};',
});

/** Writes a bridge's sample page into a folder of the built package. */
export async function writeSample(dist, folder, name, files) {
  const bridge = await loadBridge(name);
  const page = pageOf(bridge.title, await bridge.sample(libraries, files));
  writeFiles(join(dist, folder), { ...page.files, 'index.html': page.html });
}

export async function openSample(url) {
  const page = await newPage({ viewport: { width: 1280, height: 1100 } });
  await page.goto(url);
  await page.waitForFunction(() => document.querySelector('main') && !document.querySelector(':not(:defined)'));
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll('*')].map(({ updateComplete }) => updateComplete)),
  );
  return page;
}

export const wear = (page, skin, selector = 'html') =>
  page.$eval(
    selector,
    async (element, name) => (await new Function('return import("../index.js")')()).applySkin(name, element),
    skin,
  );

export const look = async (page, options = {}) => JSON.parse(await page.evaluate(survey, options));

/** Gives a function that puts every element of the page, in shadow trees too, into some states at once. */
export async function stateForcer(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument', { depth: -1, pierce: true });
  const elements = ({ nodeType, nodeId, localName, children = [], shadowRoots = [] }) => {
    if (['head', 'svg'].includes(localName)) return [];
    const inner = [...children, ...shadowRoots.filter(({ shadowRootType }) => shadowRootType === 'open')];
    return [...(nodeType === 1 ? [nodeId] : []), ...inner.flatMap(elements)];
  };
  const ids = elements(root);
  return (forcedPseudoClasses) =>
    Promise.all(ids.map((nodeId) => session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses })));
}

/** Every colour of this skin has one hue, so any other on a page is the library's, a status colour included. */
export const PLUM = [
  'seedColor=#7a1f5c',
  ...Object.entries({ info: '#8a2f6b', success: '#6d1850', warning: '#93306f', error: '#a01a70' }).flatMap(
    ([status, color]) => [`${status}Color=${color}`, `${status}BackgroundColor=#fcecf5`],
  ),
  ...[2, 3, 4, 5].map((series) => `chart-${series}=&brand-${series}00`),
].join('\n');

/** Whether a colour is neither grey nor of the plum skin's one hue. */
function isForeign([r, g, b]) {
  const { c, h } = oklch({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255 });
  return c > 0.025 && Math.abs(((h - 345 + 540) % 360) - 180) > 30;
}

export const foreignColors = ({ colors }) => [
  ...new Set(colors.filter(({ rgba }) => isForeign(rgba)).map(({ where, rgba }) => `${where}: ${rgba}`)),
];

/** Also finds what has no computed style to read: a range's thumb, an image. */
export async function foreignPixels(page) {
  const pixels = await sharp(await page.screenshot({ fullPage: true, animations: 'disabled' }))
    .removeAlpha()
    .raw()
    .toBuffer();
  const colors = new Set();
  for (let at = 0; at < pixels.length; at += 3) colors.add(pixels.readUIntBE(at, 3));
  return [...colors].filter((color) => isForeign([color >> 16, (color >> 8) & 255, color & 255])).length;
}

export const faintTexts = ({ texts }) => [
  ...new Set(texts.filter(({ ratio }) => ratio < 4.5).map(({ where, ratio }) => `${where}: ${ratio.toFixed(2)}`)),
];

/** What a part of a page looks like, to compare. */
export async function appearance(page, within) {
  const { colors, shapes } = await look(page, { within });
  return [
    ...colors.map(({ where, rgba }) => `${where}: ${rgba}`),
    ...shapes.map((shape) => Object.values(shape).join(' ')),
  ];
}

/** Whether a CSS value names such a colour anywhere, be it in an image or as bare channels. */
export function hasForeignColor(value) {
  const text = decodeURIComponent(value.replace(/%(?![\da-f]{2})/gi, '%25')).replace(/^\d+, \d+, \d+$/, 'rgb($&)');
  const colors = (text.match(/#[\da-f]{3,8}\b|(?:rgba?|color)\([^()]*\)/gi) ?? []).map((color) =>
    rgb(color.toLowerCase()),
  );
  return colors.some((color) => color && isForeign([color.r * 255, color.g * 255, color.b * 255]));
}
