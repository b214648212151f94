import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildKit } from '../../cdk/support.ts';
import { serve } from '../../support/browser.ts';
import { writeFiles } from '../../support/workspace.ts';
import { BROWSERS, pageIn } from './browsers.ts';
import { bundle } from './bundle.ts';

const { dist } = await buildKit();
for (const name of ['react', 'preact', 'vue', 'lit', 'svelte', 'solid', 'morph', 'morph-served']) {
  writeFiles(dist, {
    [`${name}-app.js`]: await bundle(name, `export * from './${name}'`, join(import.meta.dirname, 'apps')),
  });
}
writeFiles(dist, { 'index.html': '<!doctype html><link rel="stylesheet" href="styles.css"><main></main>' });
const url = await serve(dist);

const word = fc.constantFrom('one', 'two', 'three');
const STATES = fc
  .sample(fc.record({ title: word, isOpen: fc.boolean(), names: fc.shuffledSubarray([...'abcdef']), note: word }), {
    numRuns: 25,
    seed: 3,
  })
  .map((state) => ({ ...state }));
const textOf = ({ title, isOpen, names, note }) =>
  `${isOpen ? `${title}open` : ''}${names.join('')}[${names.join('') || 'none'}]${note}[none]`;

/** Runs in the page. `order` says what comes first: the library's script, the framework, or the framework's server HTML. */
async function play({ host, entry, order, states }) {
  const load = new Function('name', 'return import(new URL(name + ".js", location.href))');
  const [errors, warnings] = [[], []];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  Object.assign(console, { error: (text) => errors.push(String(text)), warn: (text) => warnings.push(String(text)) });
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  const inside = (node) => node.assignedNodes?.() ?? [...(node.shadowRoot ?? node).childNodes];
  const shown = (node) =>
    node.nodeType === 3 ? node.data.trim() : node.hidden ? '' : inside(node).map(shown).join('');

  const [main, app] = [document.querySelector('main'), await load(`${host}-app`)];
  const hydrates = order.includes('hydrate');
  if (hydrates) main.innerHTML = await app.serve(states[0]);
  if (order.startsWith('define')) await load(entry).then(pause);
  const served = main.firstElementChild;
  const show = app.mount(main, states[0], hydrates);
  // React hydrates when it has time, and then marks the nodes.
  while (hydrates && host === 'react' && served.isConnected && !Object.keys(served).length) await pause();
  await pause();
  await load(entry).then(pause);

  const field = () => main.querySelector('x-field input');
  field().focus();
  field().select();
  document.execCommand('insertText', false, 'typed');
  const seen = [];
  for (const state of states) {
    show(state);
    await pause();
    seen.push(shown(main));
  }
  const form = main.querySelector('form');
  const typed = [new FormData(form).get('user'), document.activeElement === field()];
  form.reset();
  await pause();
  return { seen, errors, warnings, typed, reset: field().value, isKept: !hydrates || served.isConnected };
}

const SERVED = ['react', 'preact', 'vue'];
const both = (hosts, orders) => hosts.flatMap((host) => orders.map((order) => [host, order]));
const PROMISED = [
  ...both([...SERVED, 'lit'], ['define, mount', 'mount, define']),
  ...both(SERVED, ['hydrate, define']),
];
const ONLY_SHADOW = [
  ...both(['svelte', 'solid', 'morph'], ['define, mount', 'mount, define']),
  ...both(SERVED, ['define, hydrate']),
  ['morph-served', 'define, mount'],
];

describe.each(BROWSERS)('in %s', (browser) => {
  async function run(entry, host, order, states = STATES) {
    const page = await pageIn(browser);
    await page.goto(`${url}?${entry}`);
    return page.evaluate(play, { host, entry, order, states });
  }
  const whole = {
    seen: STATES.map(textOf),
    errors: [],
    warnings: [],
    typed: ['typed', true],
    reset: 'first',
    isKept: true,
  };

  test.each(PROMISED)('the light DOM serves %s: %s', async (host, order) => {
    expect(await run('index', host, order)).toEqual(whole);
  });

  test.each([...PROMISED, ...ONLY_SHADOW])('./shadow serves %s: %s', async (host, order) => {
    // Where a browser cannot move a node in one step, a morph that moves the field takes its focus.
    const typed = host.startsWith('morph') ? [expect.any(String), expect.any(Boolean)] : whole.typed;
    expect(await run('shadow', host, order)).toEqual({ ...whole, typed });
  });

  test.each(['svelte', 'morph', 'morph-served'])(
    'the light DOM shows what %s means, and names ./shadow',
    async (host) => {
      const { seen, errors, warnings } = await run('index', host, 'define, mount');
      expect([seen, errors, warnings[0]]).toEqual([whole.seen, [], expect.stringContaining('"./shadow"')]);
    },
  );

  test('the light DOM names ./shadow to Solid, and updates its text', async () => {
    const states = STATES.map(({ note }) => ({ ...STATES[0], note }));
    const { seen, warnings } = await run('index', 'solid', 'define, mount', states);
    expect(seen).toEqual(states.map(textOf));
    expect(warnings[0]).toContain('"./shadow"');
  });
});
