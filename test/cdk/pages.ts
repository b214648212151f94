import { afterEach, expect } from 'vitest';
import { newPage, serve } from '../support/browser.ts';
import { writeFiles } from '../support/workspace.ts';
import { buildKit, settle } from './support.ts';

const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'";

/** Builds the kit, and gives `show(body)`, which loads a page that has it under a strict Content Security Policy. */
export async function kitPages() {
  const kit = await buildKit();
  const url = await serve(kit.dist, { 'content-security-policy': POLICY });
  const page = await newPage();
  page.on('console', (message) => message.text().includes('Content Security') && page.problems.push(message.text()));
  afterEach(() => expect(page.problems.splice(0)).toEqual([]));

  let count = 0;
  async function load(entry = 'index.js') {
    await page.addScriptTag({ url: url + entry, type: 'module' });
    await settle(page);
  }
  async function show(body, { defined = true } = {}) {
    const file = `page-${count++}.html`;
    writeFiles(kit.dist, { [file]: `<!doctype html><link rel="stylesheet" href="styles.css"><body>${body}` });
    await page.goto(url + file);
    if (defined) await load();
  }
  return { ...kit, page, show, load };
}
