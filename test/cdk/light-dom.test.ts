// The light DOM's contract, under scripts that know nothing of slots.
import { afterEach, expect, test } from 'vitest';
import { kitPages } from './pages.ts';
import { settle, shown } from './support.ts';

const { page, show, server } = await kitPages();
const warnings = [];
page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
afterEach(() => warnings.splice(0));
const CARD = '<x-card><b slot="header">Head</b><p>One</p><p>Two</p></x-card>';

test.each([
  ['card.insertBefore(new Text("New"), card.firstChild)', 'Head New One Two'],
  ['card.insertBefore(new Text("New"), card.lastChild)', 'Head One New Two'],
  ['card.removeChild(card.firstChild)', 'One Two'],
  ['card.lastChild.remove()', 'Head One'],
  ['card.replaceChild(new Text("New"), card.firstChild)', 'New One Two'],
  ['while (card.firstChild) card.removeChild(card.firstChild); card.append("New")', 'New'],
  ['while (card.lastChild) card.lastChild.remove(); card.append("New")', 'New'],
  ['for (const child of [...card.children]) child.remove()', ''],
  ['card.append(...[...card.children].reverse())', 'Head Two One'],
])('%s acts on the given children, and the console names ./shadow', async (script, text) => {
  await show(CARD);
  await page.evaluate(`{ const card = document.querySelector('x-card'); ${script} }`);
  expect(await shown(page, 'x-card')).toBe(`${text} [none]`.trim());
  expect(warnings).toEqual([expect.stringContaining('"./shadow"')]);
  await page.$eval('x-card', (card) =>
    card.append(Object.assign(document.createElement('i'), { slot: 'footer', textContent: 'Foot' })),
  );
  expect(await shown(page, 'x-card')).toBe(`${text} [Foot]`.trim());
});

test.each([
  ['card.innerHTML += "<p>New</p>"', 'Head One Two New [none]'],
  ['card.innerHTML = "<p>New</p>" + card.innerHTML', 'Head New One Two [none]'],
  ['card.innerHTML = card.innerHTML.replace("One", "New")', 'Head New Two [none]'],
  ['card.textContent = "Old"; card.firstChild.data = "New"', 'New [none]'],
])('%s needs no guess', async (script, text) => {
  await show(CARD);
  await page.evaluate(`{ const card = document.querySelector('x-card'); ${script} }`);
  expect([await shown(page, 'x-card'), await page.locator('section').count(), warnings]).toEqual([text, 1, []]);
});

test('a loop that moves children without end is stopped, with an error that names ./shadow', async () => {
  await show(CARD);
  const message = await page.$eval('x-card', (card) => {
    const [head, one, two] = card.querySelectorAll('b, p');
    const next = Object.getOwnPropertyDescriptor(Node.prototype, 'nextSibling').get;
    try {
      for (let node = one; node !== head; node = next.call(node) ?? one) head.before(node === one ? two : one);
    } catch (error) {
      return error.message;
    }
  });
  expect(message).toContain('"./shadow"');
});

test.each([
  ['one slot', ''],
  ['two slots', '<b slot="header">Head</b>'],
])('clearing a list in %s asks each child about its slot a fixed number of times', async (_, other) => {
  await show(`<x-card>${other}${'<!----><p>Row</p>'.repeat(300)}<p>Last</p></x-card>`);
  const reads = await page.$eval('x-card', async (card) => {
    const { getAttribute } = Element.prototype;
    let count = 0;
    Element.prototype.getAttribute = function (name) {
      count++;
      return getAttribute.call(this, name);
    };
    for (let node = card.querySelector('p').previousSibling; node.nextSibling; ) {
      const next = node.nextSibling;
      node.remove();
      node = next;
    }
    await new Promise((resolve) => setTimeout(resolve));
    return count;
  });
  expect(await shown(page, '.card-body')).toBe('Last');
  expect(reads).toBeLessThan(1000);
});

test('a swap of two keyed rows moves two rows, and a change of one text writes one', async () => {
  const items = Array.from({ length: 50 }, (_, id) => ({ id, text: `Row ${id}` }));
  await show(server.renderList({ items }));
  const changes = (next) =>
    page.$eval(
      'x-list',
      async (list, next) => {
        const records = [];
        new MutationObserver((more) => records.push(...more)).observe(list, {
          subtree: true,
          childList: true,
          attributes: true,
          characterData: true,
        });
        list.items = next;
        await new Promise((resolve) => setTimeout(resolve));
        return records.flatMap(({ type, addedNodes }) =>
          type === 'childList' ? [...addedNodes].map((node) => node.textContent) : type,
        );
      },
      next,
    );
  const swapped = items.with(1, items[48]).with(48, items[1]);
  expect(await changes(swapped)).toEqual(['Row 48', 'Row 1']);
  expect(await changes(swapped.with(9, { id: 9, text: 'New' }))).toEqual(['characterData']);
  expect(await changes(swapped.with(9, { id: 9, text: 'New' }).slice(1))).toEqual([]);
});

test('new raw markup keeps the nodes that it shares with the old, and what was typed in them', async () => {
  await show('<x-notice unsafe-markup="<label>One <input></label>"></x-notice>');
  await page.fill('input', 'typed');
  await page.$eval('x-notice', (notice) =>
    notice.setAttribute('unsafe-markup', '<label class="a">Two <input></label>!'),
  );
  await settle(page);
  await page.keyboard.type('!');
  expect([await shown(page, 'label.a'), await page.inputValue('input')]).toEqual(['Two', 'typed!']);
});
