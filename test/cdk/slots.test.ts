import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { kitPages } from './pages.ts';
import { shown } from './support.ts';

const { page, show, server, dist } = await kitPages();
const change = (action) => page.$eval('x-card', action);

test('children go to their slots, and a slot with none shows its fallback', async () => {
  await show('<x-card>One <b slot="header">Head</b><i>Two</i><u slot="other">Never</u></x-card>');
  expect(await shown(page, 'x-card')).toBe('Head One Two [none]');
  await change((card) => card.querySelector('b').setAttribute('slot', 'footer'));
  expect([await shown(page, 'x-card'), await page.$('h2')]).toEqual(['One Two [Head]', null]);
});

test('text can be replaced, changed and emptied', async () => {
  await show('<x-card> </x-card>');
  await change((card) => {
    card.textContent = 'Set';
  });
  expect(await shown(page, 'x-card')).toBe('Set [none]');
  await change((card) => {
    card.querySelector('.card-body').firstChild.data = 'Changed';
  });
  expect(await shown(page, 'x-card')).toBe('Changed [none]');
  await change((card) => {
    card.innerHTML = '<b slot="header">Head</b>';
  });
  expect(await shown(page, 'x-card')).toBe('Head [none]');
});

test('a long series of insertions beside a child keeps its order, and each goes to its own slot', async () => {
  await show('<x-card><i>last</i></x-card>');
  await change((card) => {
    const last = card.querySelector('i');
    for (let at = 0; at < 100; at++) {
      const child = Object.assign(document.createElement('b'), { textContent: `${at} ` });
      if (at % 45 === 44) child.slot = 'footer';
      last.parentNode.insertBefore(child, last);
    }
    card.querySelectorAll('b')[98].remove();
  });
  const body = Array.from({ length: 100 }, (_, at) => at).filter((at) => ![44, 89, 98].includes(at));
  expect(await shown(page, 'x-card')).toBe(`${body.join(' ')} last [44 89 ]`);
});

test('a focused child keeps its focus and text as slots come and go around it', async () => {
  await show('<x-card><input></x-card>');
  await page.fill('input', 'a');
  await change((card) => card.insertAdjacentHTML('afterbegin', '<b slot="header">Head</b>'));
  await page.keyboard.type('b');
  expect([await shown(page, 'h2'), await page.inputValue('.card-body input')]).toEqual(['Head', 'ab']);
});

test('nested components keep their own children, and slots can be passed on', async () => {
  await show('<x-card><x-notice><b slot="heading">Inner</b>Text</x-notice><b slot="header">Outer</b></x-card>');
  expect(await shown(page, 'body')).toBe('Outer Inner Text [none] [none]');
  await page.$eval('x-notice', (notice) => notice.replaceChildren('New'));
  expect(await shown(page, 'body')).toBe('Outer New [none] [none]');
});

test('a script that walks the page meets each node once, and a framework still meets the given siblings', async () => {
  await show('<x-card><b slot="header">Head</b>One<i slot="footer">Foot</i><u>Two</u></x-card>');
  // `evaluateAll` runs Playwright's own walker in the page's world.
  const matches = (selector) => page.locator(selector).evaluateAll((all) => all.length);
  expect([await matches('h2:has-text("Head")'), await matches('h2:has-text("Foot")')]).toEqual([1, 0]);
  const seen = await change(async (card) => {
    function textOf(node) {
      let text = node.nodeValue ?? '';
      for (let child = node.firstChild; child; child = child.nextSibling) text += textOf(child);
      return text;
    }
    const afterHead = () => card.querySelector('b').nextSibling?.data;
    const [isSame, afterWalk] = [textOf(card) === card.textContent, afterHead()];
    // A walk that is given up.
    await card.querySelector('b').parentNode.firstChild;
    return [isSame, afterWalk, afterHead()];
  });
  expect(seen).toEqual([true, 'One', 'One']);
});

test('a form is a child like any other, though its fields hide its members', async () => {
  const fields = ['slot', 'before', 'after', 'remove'].map((name) => `<input name="${name}">`).join('');
  await show(`<x-card><form>Form${fields}</form></x-card>`);
  expect(await shown(page, 'x-card')).toBe('Form [none]');
  await change((card) => card.removeChild(card.querySelector('form')));
  expect(await shown(page, 'x-card')).toBe('[none]');
});

test('a clone of a rendered component, and its HTML, give the same again', async () => {
  await show('<x-card><b slot="header">Head</b>Body</x-card>');
  await change((card) => {
    card.after(card.cloneNode(true));
    card.insertAdjacentHTML('afterend', card.outerHTML);
  });
  expect(await shown(page, 'body')).toBe(Array(3).fill('Head Body [none]').join(' '));
});

test.each([
  ['plain', '<x-card>One <b slot="header">Head</b> <x-card>In|side</x-card> Tw|o <i slot="footer">Fo|ot</i></x-card>'],
  [
    'server',
    server.renderCard(
      {},
      { header: 'Head', footer: 'Fo|ot', default: ['One ', server.createCard({}, { default: 'In|side' }), ' Tw|o'] },
    ),
  ],
])('%s HTML that streams in after the element is defined ends up in place', async (_, html) => {
  let response = null;
  const stream = createServer((request, answer) => {
    if (request.url === '/favicon.ico') return answer.end();
    answer.setHeader('content-type', request.url === '/' ? 'text/html; charset=utf-8' : 'text/javascript');
    if (request.url !== '/') return answer.end(readFileSync(join(dist, request.url)));
    response = answer;
    answer.write('<!doctype html><script type="module" async src="index.js"></script><body>');
  });
  onTestFinished(() => stream.close().closeAllConnections());
  await new Promise((resolve) => stream.listen(0, '127.0.0.1', resolve));
  await page.goto(`http://127.0.0.1:${stream.address().port}/`, { waitUntil: 'commit' });
  await page.evaluate(() => customElements.whenDefined('x-card').then(() => {}));
  for (const piece of html.split('|')) {
    response.write(piece);
    if (/\w$/.test(piece))
      await page.waitForFunction((end) => document.body.textContent.includes(end), piece.slice(-2));
  }
  response.end();
  await page.waitForLoadState();
  expect(await shown(page, 'body')).toBe('Head One Inside [none] Two [Foot]');
});

test("keyed children that a template gives to another component follow their list's order", async () => {
  await show(server.renderSettings({ names: ['a', 'b'] }));
  const lists = fc.sample(fc.shuffledSubarray([...'abcdef']), { numRuns: 60, seed: 1 });
  const seen = await page.$eval(
    'x-settings',
    async (settings, all) => {
      const orders = [];
      for (const names of all) {
        settings.names = names;
        await new Promise((resolve) => setTimeout(resolve));
        orders.push(
          ['[role=tab]', '[role=tabpanel]'].map((selector) =>
            Array.from(settings.querySelectorAll(selector), (node) => node.textContent.at(-1)),
          ),
        );
      }
      return orders;
    },
    lists,
  );
  expect(seen).toEqual(lists.map((names) => [names, names]));
});

/** Runs in the page: does the same to a card and to a plain element, and gives what each slot has of each. */
async function compareWithPlainElement(steps) {
  const [card, plain] = ['x-card', 'div'].map((tag) => document.createElement(tag));
  document.body.replaceChildren(card);
  const SLOTS = ['', 'header', 'footer', 'other'];
  const make = (id) =>
    id < 2
      ? new Text(`t${id}`)
      : Object.assign(document.createElement(id === 2 ? 'x-tab' : 'b'), { slot: SLOTS[id % 4], id: `e${id}` });
  const worlds = [card, plain].map((host) => ({ host, nodes: Array.from({ length: 8 }, (_, id) => make(id)) }));
  const pause = () => new Promise((resolve) => queueMicrotask(() => card.updateComplete.then(resolve)));
  for (const [action, a, b, waits] of steps) {
    const [hasA, hasB] = [a, b].map((id) => worlds[1].nodes[id].parentNode === plain);
    for (const { host, nodes } of worlds) {
      const [node, other] = [nodes[a], nodes[b]];
      const isPair = hasB && a !== b;
      const actions = {
        append: () => host.append(node),
        prepend: () => host.prepend(node),
        insertBefore: () => isPair && host.insertBefore(node, other),
        insertThroughParent: () => isPair && other.parentNode.insertBefore(node, other),
        replaceChild: () => isPair && host.replaceChild(node, other),
        before: () => isPair && other.before(node),
        after: () => isPair && other.after(node),
        replaceWith: () => isPair && other.replaceWith(node),
        removeChild: () => hasA && host.removeChild(node),
        remove: () => node.remove(),
        moveAway: () => document.createElement('p').append(node),
        replaceChildren: () => host.replaceChildren(node, other),
        reslot: () => node.setAttribute?.('slot', SLOTS[b % 4]),
        collapse: () => host.toggleAttribute('collapsed'),
      };
      actions[action]();
    }
    if (waits) await pause();
  }
  card.collapsed = false;
  await pause();
  await pause();
  const names = (nodes) => [...nodes].map((node) => node.id ?? node.data).join();
  const own = (slot) =>
    [...card.querySelectorAll(`[data-cdk-slot="${slot}"]`)].find((one) => one.closest('[data-cdk]') === card);
  return [
    ['default', 'header', 'footer', ''].map((slot) => names(own(slot)?.childNodes ?? [])),
    SLOTS.map((slot) => names([...plain.childNodes].filter((node) => (node.slot ?? '') === slot))),
  ];
}

test('any series of DOM calls leaves the children where a plain element would have them', async () => {
  await show('');
  const action = fc.constantFrom(
    ...'append append prepend insertBefore insertThroughParent replaceChild before after replaceWith'.split(' '),
    ...'removeChild remove moveAway replaceChildren reslot collapse'.split(' '),
  );
  const steps = fc.array(fc.tuple(action, fc.nat(7), fc.nat(7), fc.boolean()), { maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(steps, async (series) => {
      const [actual, expected] = await page.evaluate(compareWithPlainElement, series);
      expect(actual).toEqual(expected);
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: 1 },
  );
});
