import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, expect } from 'vitest';
import { commandFile, workspace } from '../support/workspace.ts';

const running = [];
afterAll(() => {
  for (const child of running.splice(0)) child.kill();
});

/** Runs `skin dev` or `cdk dev` as a user would, until the test file ends. */
export function startDev(command, dir, args = ['--port', '0']) {
  const child = spawn(process.execPath, [commandFile(command), 'dev', ...args], { cwd: dir });
  running.push(child);
  const studio = { url: '', messages: '', child };
  child.stderr.on('data', (text) => (studio.messages += text));
  return new Promise((resolve, reject) => {
    child.stdout.once('data', (text) => resolve(Object.assign(studio, { url: String(text).trim() })));
    child.once('close', (code) => reject(new Error(`exit ${code}: ${studio.messages}`)));
  });
}

export const skinProject = (files, fields = {}) =>
  workspace({ 'package.json': JSON.stringify({ name: 'acme-skin', version: '1.0.0', skin: {}, ...fields }), ...files });

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** A computed style in a pane of the studio. */
export const styleIn = (page, selector, property, pane = 0) =>
  page
    .frameLocator(`iframe >> nth=${pane}`)
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property)
    .catch(() => 'loading');

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe-core finds with its default rules and WCAG 2.2's, how much text it measured, and which it could not. */
export async function audit(page, options = { rules: { 'target-size': { enabled: true } } }) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axeSource);
  return page.evaluate(async (options) => {
    const { violations, passes, incomplete } = await window.axe.run({ iframes: false, selectors: false, ...options });
    const ofContrast = (results) => results.find(({ id }) => id === 'color-contrast')?.nodes ?? [];
    return {
      violations: violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
      measured: ofContrast(passes).length,
      unmeasured: ofContrast(incomplete).map(({ html, any }) => `${any[0]?.data.messageKey}: ${html}`),
    };
  }, options);
}
