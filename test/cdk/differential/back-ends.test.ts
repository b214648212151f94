import { expect, test } from 'vitest';
import { open } from '../../support/browser.ts';
import { writeFiles } from '../../support/workspace.ts';
import { compareBackEnds } from './compare-back-ends.ts';
import { buildRandomLibrary, randomStates } from './random-library.ts';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const count = Number(process.env.FUZZ_RUNS ?? 16);
const { dist, templates } = await buildRandomLibrary(count, seed);
writeFiles(dist, { 'index.html': '<!doctype html><body>' });

test.each([
  ['the light DOM', false],
  ['shadow roots', true],
])('random templates and states give the same nodes in the browser as on the server, in %s', async (_, shadow) => {
  const page = await open(dist);
  const fault = await page.evaluate(compareBackEnds, {
    url: page.url(),
    count,
    states: randomStates(seed, 10),
    shadow,
  });
  expect(page.problems).toEqual([]);
  expect(fault?.actual, `${fault?.way}, step ${fault?.step}: ${templates[fault?.index]}`).toBe(fault?.expected);
});
