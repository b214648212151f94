// Makes docs/white-label.png from the built application, with the repository's own browser and image tools.
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { preview } from 'vite';
import { findBrowser } from '../../scripts/find-browser.mjs';

const LOOKS = [
  { brand: 'plum', dark: false },
  { brand: 'lagoon', dark: true },
  { brand: 'marigold', dark: true },
  { brand: 'cobalt', dark: false },
];
const [width, height, gap] = [1200, 624, 24];

const server = await preview({ preview: { host: '127.0.0.1' } });
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-background-networking'] });
const page = await browser.newPage({ viewport: { width, height } });
await page.goto(server.resolvedUrls.local[0]);

const tiles = [];
for (const [index, { brand, dark }] of LOOKS.entries()) {
  await page.selectOption('[name=brand]', brand);
  await page.setChecked('[name=dark]', dark);
  await page.getByRole('heading', { name: brand }).click();
  const input = await page.screenshot({ animations: 'disabled' });
  tiles.push({ input, left: gap + (index % 2) * (width + gap), top: gap + Math.floor(index / 2) * (height + gap) });
}
await browser.close();
await server.close();

const create = { width: 2 * width + 3 * gap, height: 2 * height + 3 * gap, channels: 3, background: '#d4d4d8' };
const picture = fileURLToPath(new URL('../../docs/white-label.png', import.meta.url));
await sharp({ create }).composite(tiles).png({ palette: true, dither: 0 }).toFile(picture);
