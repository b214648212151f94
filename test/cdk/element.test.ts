import { describe, expect, test } from 'vitest';
import { styleOf } from '../support/browser.ts';
import { writeFiles } from '../support/workspace.ts';
import { kitPages } from './pages.ts';
import { settle, shown } from './support.ts';

const { page, show, load, server, dist } = await kitPages();
writeFiles(dist, {
  'expose.js': "import { counter } from './counter.js'; window.counter = counter;",
  'other-prefix.js': "import { define } from './define.js'; define('my');",
});
const rows = (...ids) => ids.map((id) => ({ id, text: `Row ${id}` }));
async function set(selector, properties) {
  await page.$eval(selector, (element, values) => void Object.assign(element, values), properties);
  await settle(page);
}
const attribute = (selector, name) => page.getAttribute(selector, name);

describe('properties', () => {
  test('come from attributes, and reflect where the config says so', async () => {
    await show(`<x-list items='[{"id":1,"text":"<b>"}]'></x-list><x-card tone="nonsense" collapsed></x-card>`);
    expect(await shown(page, 'x-list')).toBe('<b>');
    expect(await page.$eval('x-card', ({ tone, collapsed }) => [tone, collapsed])).toEqual(['plain', true]);
    await set('x-card', { tone: 'loud', collapsed: false });
    expect([await attribute('x-card', 'tone'), await attribute('x-card', 'collapsed')]).toEqual(['loud', null]);
    expect(await styleOf(page, '.card', 'font-weight')).toBe('700');
    expect(await attribute('ul', 'aria-label')).toBe(null);
  });

  test('set before the element is defined are kept, and outrank attributes', async () => {
    await show('<x-list label="old"></x-list>', { defined: false });
    await set('x-list', { items: rows(1), label: 'new' });
    await load();
    expect([await shown(page, 'x-list'), await attribute('ul', 'aria-label')]).toEqual(['Row 1', 'new']);
  });

  test('in JSON that does not parse say so, and stay at their default', async () => {
    await show('<x-list items="a, b"></x-list>');
    expect([await shown(page, 'x-list'), page.problems.splice(0)]).toEqual([
      'Empty',
      [expect.stringContaining('items="a, b" is not JSON')],
    ]);
  });

  test('changed together cause one render', async () => {
    await show('<x-list></x-list>');
    await load('expose.js');
    await set('x-list', { items: rows(1), label: 'a' });
    await set('x-list', { label: 'a' });
    expect(await page.evaluate(() => counter.renders)).toBe(2);
  });

  test('may be functions, which public methods call, with private state in between', async () => {
    await show('<x-list></x-list>');
    const busy = await page.$eval('x-list', async (list) => {
      const states = [];
      list.loader = async (text) => {
        await list.updateComplete;
        states.push(list.firstChild.ariaBusy);
        return [{ id: 1, text }];
      };
      await list.load('Found');
      await list.updateComplete;
      return [...states, list.firstChild.ariaBusy];
    });
    expect([busy, await shown(page, 'x-list')]).toEqual([['true', 'false'], 'Found']);
  });
});

describe('a render', () => {
  test('keeps keyed rows with their nodes, text, focus, caret and scroll', async () => {
    await show('<x-list></x-list>');
    await set('x-list', { items: rows(1, 2, 3, 4) });
    await page.fill('[data-id="1"] input', 'typed');
    await page.$eval('[data-id="1"] input', (input) => input.setSelectionRange(2, 3));
    await set('ul', { scrollTop: 9 });
    await set('x-list', { items: rows(4, 5, 2, 1) });
    expect(await shown(page, 'x-list')).toBe('Row 4 Row 5 Row 2 Row 1');
    const focused = await page.evaluate(() => {
      const { value, selectionStart, selectionEnd, parentElement } = document.activeElement;
      return [parentElement.dataset.id, value, selectionStart, selectionEnd];
    });
    expect(focused).toEqual(['1', 'typed', 2, 3]);
    expect(await page.$eval('ul', (list) => list.scrollTop)).toBeGreaterThan(0);
  });

  test.each([
    ['HTML', '<x-mixer channels=\'["a","b"]\'><b slot="b">Bass</b></x-mixer>'],
    ['server HTML', server.renderMixer({ channels: ['a', 'b'] }, { b: 'Bass' })],
  ])('updates controls, SVG and computed slots that came from %s', async (_, html) => {
    await show(html);
    expect([await page.inputValue('input'), await shown(page, 'ol')]).toEqual(['20', '(a) Bass']);
    await page.fill('textarea', 'typed');
    await page.fill('input', '30');
    await page.fill('input', '40');
    expect([await shown(page, 'output'), await page.inputValue('textarea')]).toEqual(['40', 'typed']);
    await set('x-mixer', { notes: 'set', channels: ['b', 'c', 'a'] });
    expect([await page.inputValue('textarea'), await shown(page, 'ol')]).toEqual(['set', 'Bass (c) (a)']);
    expect(await page.$eval('rect', (rect) => rect.getBBox().width)).toBe(40);
  });

  test('leaves alone what the template does not mention', async () => {
    await show('<x-drawer label="One">Inside</x-drawer>');
    await page.click('summary');
    await page.$eval('x-drawer', (drawer) => drawer.show());
    await set('x-drawer', { label: 'Two' });
    expect(await shown(page, 'dialog:modal')).toBe('Inside');
    expect(await shown(page, 'details[open]')).toBe('Two drawn');
  });
});

test('events carry their detail, and listeners last only while connected', async () => {
  await show('<x-list></x-list>');
  await load('expose.js');
  await set('x-list', { items: rows(7) });
  const heard = await page.$eval('x-list', async (list) => {
    const details = [];
    list.addEventListener('item-select', (event) => details.push([event.detail, event.cancelable]));
    const poke = () => {
      list.querySelector('button').click();
      document.dispatchEvent(new Event('ping'));
    };
    poke();
    list.remove();
    poke();
    document.body.append(list);
    await list.updateComplete;
    poke();
    return [details, counter.pings];
  });
  expect(heard).toEqual([
    [
      [7, true],
      [7, true],
    ],
    2,
  ]);
});

describe('loading', () => {
  test('one entry defines that component and those it uses, and no others', async () => {
    await show('', { defined: false });
    await load('settings.js');
    const defined = await page.evaluate(() =>
      ['settings', 'tabs', 'tab', 'card'].map((name) => !!customElements.get(`x-${name}`)),
    );
    expect(defined).toEqual([true, true, true, false]);
    const code = await page.evaluate(() =>
      Promise.all(
        performance
          .getEntriesByType('resource')
          .filter(({ name }) => name.endsWith('.js'))
          .map(async ({ name }) => (await fetch(name)).text()),
      ),
    );
    expect(code.join()).toContain('tablist');
    expect(code.join()).not.toMatch(/card-body|attachInternals/);
  });

  test('twice is harmless, and another prefix reaches nested components and styles', async () => {
    await show(`<my-notice>Text</my-notice><my-settings names='["a","b"]'></my-settings>`);
    await load('index.js?again');
    await load('other-prefix.js');
    expect(await shown(page, 'my-notice my-card .card-body')).toBe('Text');
    expect(await styleOf(page, 'my-card .card', 'font-weight')).toBe('700');
    expect(await shown(page, 'my-tabs')).toBe('a b About b');
  });
});

describe('a parent and its children', () => {
  const tabs = '<x-tabs><x-tab label="A">First</x-tab><x-tab label="B">Second</x-tab></x-tabs>';

  test('follow each other', async () => {
    await show(tabs);
    expect(await shown(page, 'x-tabs')).toBe('A B First');
    await page.press('[role=tab]', 'ArrowRight');
    await set('x-tab', { label: 'Z' });
    await page.$eval('x-tabs', (element) => element.insertAdjacentHTML('beforeend', '<x-tab label="C">Third</x-tab>'));
    expect(await shown(page, 'x-tabs')).toBe('Z B C Second');
    expect(await shown(page, `#${await attribute('[aria-selected=true]', 'aria-controls')}`)).toBe('Second');
  });

  test('take the arrow keys in the direction of writing', async () => {
    await show(`<div dir="rtl">${tabs}</div>`);
    await page.press('[role=tab]', 'ArrowLeft');
    expect(await shown(page, '[aria-selected=true]')).toBe('B');
  });
});

describe('server HTML', () => {
  const { renderTabs, createTab, renderSettings, renderNotice, renderList, renderField, renderCard, unsafeHtml } =
    server;
  const pages = {
    'a parent with children': [
      renderTabs(
        { selected: 1 },
        {
          default: [createTab({ label: 'A' }, { default: 'First' }), createTab({ label: 'B' }, { default: 'Second' })],
        },
      ),
      'A B Second',
    ],
    'components in a template': [renderSettings({ names: ['a', 'b'] }), 'a b About b'],
    'slots passed on': [
      renderNotice({ markup: unsafeHtml('<i>!</i>') }, { heading: 'Head', default: 'Body' }),
      'Head Body! [none]',
    ],
    'text given to a property of markup': [renderNotice({ markup: '<i>' }), '<i> [none]'],
    'a keyed list': [renderList({ items: rows(1, 2) }), 'Row 1 Row 2'],
  };

  test.each(Object.entries(pages))('is adopted node for node: %s', async (_, [html, text]) => {
    await show(html, { defined: false });
    expect(await shown(page, 'body')).toBe(text);
    await page.evaluate(() => {
      window.changes = [];
      const note = (record) =>
        record.type !== 'attributes' || record.oldValue !== record.target.getAttribute(record.attributeName);
      const observer = new MutationObserver((records) =>
        changes.push(
          ...records.filter(note).map((record) => `${record.target.nodeName} ${record.attributeName ?? record.type}`),
        ),
      );
      observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributeOldValue: true });
    });
    await load();
    expect(await shown(page, 'body')).toBe(text);
    expect(await page.evaluate(() => changes.filter((change) => change !== 'CDK-SLOT data-cdk-slot'))).toEqual([]);
  });

  test('comes alive, with children that were not shown', async () => {
    await show(
      renderCard({ collapsed: true }, { default: 'Body', footer: 'Foot' }) + pages['components in a template'][0],
    );
    await set('x-card', { collapsed: false });
    expect(await shown(page, 'x-card')).toBe('Body [Foot]');
    await set('x-settings', { names: ['c', 'a', 'b'] });
    await page.click('[role=tab]');
    expect(await shown(page, 'x-settings')).toBe('c a b About c');
  });

  test('keeps what the user typed before the script came', async () => {
    await show(`<form>${renderField({ name: 'user', value: 'ann' })}</form>`, { defined: false });
    const entries = () => page.$eval('form', (form) => [...new FormData(form)]);
    await page.fill('input', 'anne');
    expect(await entries()).toEqual([['user', 'anne']]);
    await load();
    await page.keyboard.type('!');
    expect(await entries()).toEqual([['user', 'anne!']]);
  });
});

describe('an input', () => {
  const form =
    '<form><fieldset><label for="f">User</label><x-field id="f" name="user" value="ann" required></x-field></fieldset><button type="button">Next</button></form>';
  const entries = () => page.$eval('form', (element) => [...new FormData(element)]);

  test('submits, announces one change, and resets', async () => {
    await show(form);
    await page.evaluate(() => {
      window.heard = [];
      document.addEventListener('change', (event) => heard.push(event.detail));
    });
    await page.fill('input', 'bob');
    await page.keyboard.press('Tab');
    expect([await entries(), await page.evaluate(() => heard)]).toEqual([[['user', 'bob']], ['bob']]);
    await page.$eval('form', (element) => element.reset());
    expect([await entries(), await page.inputValue('input')]).toEqual([[['user', 'ann']], 'ann']);
  });

  test('marks its control invalid once it is left or refused, until it is put right or reset', async () => {
    await show(form);
    const mark = () => page.getAttribute('input', 'aria-invalid');
    await page.fill('input', 'root');
    expect(await mark()).toBe(null);
    await page.keyboard.press('Tab');
    expect(await mark()).toBe('true');
    await page.fill('input', 'bob');
    expect(await mark()).toBe(null);
    await page.$eval('form', (element) => element.reset());
    await page.$eval('x-field', (field) => field.setCustomValidity('No.'));
    expect(await mark()).toBe(null);
    await page.$eval('form', (element) => element.requestSubmit());
    expect(await mark()).toBe('true');
  });

  test.each([
    ['', 'valueMissing'],
    ['root', 'customError'],
    ['r2', 'patternMismatch'],
    ['bob', 'valid'],
  ])('with the value "%s" is %s', async (value, flag) => {
    await show(form);
    await page.fill('input', value);
    const state = await page.$eval(
      'x-field',
      (field, name) => [field.validity[name], field.form.checkValidity()],
      flag,
    );
    expect(state).toEqual([true, flag === 'valid']);
  });

  test('is named and focused by its label, and keeps its caret as the template changes', async () => {
    await show(form);
    await page.click('label');
    await page.keyboard.press('Home');
    await set('x-field', { hint: 'Your name' });
    await page.keyboard.type('jo');
    expect(await page.getByRole('textbox', { name: 'User' }).inputValue()).toBe('joann');
  });

  test('is disabled by a fieldset', async () => {
    await show(form);
    await set('fieldset', { disabled: true });
    expect([await entries(), await attribute('input', 'disabled')]).toEqual([[], '']);
    await set('fieldset', { disabled: false });
    expect([await entries(), await attribute('input', 'disabled')]).toEqual([[['user', 'ann']], null]);
  });
});
