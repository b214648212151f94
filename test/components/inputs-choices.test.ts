import { describe, expect, test } from 'vitest';
import { writeFiles } from '../support/workspace.ts';
import { form, formTools } from './inputs-support.ts';
import { settle, shown, stockPages } from './support.ts';

const { page, dir, url, show, violations, record, press } = await stockPages({ skins: ['modernLight'] });
const { submitted, value, fault, text, set, reset } = formTools(page);
const listed = () => settle(page).then(() => page.locator('[role=option]').allInnerTexts());

describe('autocomplete', () => {
  const cities = `options='["Lüneburg", {"value":"Bergen","disabled":true}, "Berlin", "Bern", "Heidelberg"]'`;

  test('matches without case or accents, starts first, and is chosen from by keyboard', async () => {
    await show(form('autocomplete', cities));
    const heard = await record('change', 'option-select');
    await page.fill('input', 'LUN');
    expect([await listed(), await shown(page, '.rich-combobox-match')]).toEqual([['Lüneburg'], 'Lün']);
    await page.fill('input', 'ber');
    expect(await listed()).toEqual(['Bergen', 'Berlin', 'Bern', 'Heidelberg']);
    await press('ArrowDown', 'ArrowDown');
    expect(await shown(page, `#${await page.getAttribute('input', 'aria-activedescendant')}`)).toBe('Bern');
    expect(await violations()).toEqual([]);
    await press('Enter');
    expect([await submitted(), await listed()]).toEqual([['n=Bern'], []]);
    await press('Tab');
    expect(await heard()).toEqual([
      ['option-select', { value: 'Bern', label: 'Bern' }],
      ['change', 'Bern'],
    ]);
  });

  test('opens from its button, is chosen from by mouse, and closes with Escape', async () => {
    await show(form('autocomplete', `${cities} show-button value="Bern" match="start"`));
    await page.click('#c button');
    await page.getByText('Bergen').click({ force: true });
    expect(await value()).toBe('Bern');
    await page.getByText('Heidelberg').click();
    expect([await value(), await listed()]).toEqual(['Heidelberg', []]);
    await page.fill('input', 'berg');
    expect(await listed()).toEqual(['Bergen']);
    await page.fill('input', 'x');
    expect([await shown(page, '.rich-combobox-note'), await violations()]).toEqual(['No matches', []]);
    await press('Escape');
    expect([await page.isVisible('[popover]'), await value()]).toEqual([false, 'x']);
  });

  test('when strict, submits the value of a label and refuses any other text', async () => {
    await show(form('autocomplete', `strict options='[{"value":1,"label":"Ada"},{"value":2,"label":"Ben"}]'`));
    await page.fill('input', 'ben');
    expect([await submitted(), await fault()]).toEqual([['n=2'], '']);
    await page.fill('input', 'benno');
    expect([await submitted(), await fault()]).toEqual([['n='], 'Choose one of the suggestions.']);
    await reset();
    expect([await text(), await fault()]).toEqual(['', '']);
    await set({ value: '1' });
    expect(await text()).toBe('Ada');
  });

  test('asks a loader, ignores a stale answer, and tells of a failure', async () => {
    await show(form('autocomplete', 'delay="0" min-chars="2"'));
    await page.$eval('#c', (control) => {
      window.calls = [];
      control.loader = ({ query }, signal) =>
        new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
    });
    const heard = await record('load-error');
    const type = async (typed, count) => {
      await page.fill('input', typed);
      await page.waitForFunction((count) => calls.length === count, count);
    };
    await type('a', 0);
    await type('ab', 1);
    expect(await shown(page, '.rich-combobox-note')).toBe('Loading…');
    await type('abc', 2);
    await page.evaluate(() => [calls[1].resolve(['<b>new</b>']), calls[0].resolve(['old'])]);
    expect([await listed(), await page.evaluate(() => calls[0].signal.aborted)]).toEqual([['<b>new</b>'], true]);
    await type('abcd', 3);
    await page.evaluate(() => calls[2].reject('down'));
    expect(await shown(page, '.rich-combobox-note')).toBe('The suggestions could not be loaded');
    expect(await heard()).toEqual([['load-error', 'down']]);
  });

  test('completes the last of several entries in the field', async () => {
    await show(form('autocomplete', `${cities} tokens=",;" autofill strict`));
    const selected = () => page.$eval('input', (field) => field.value.slice(field.selectionStart, field.selectionEnd));
    await page.click('label');
    await press('l', 'u');
    expect([await text(), await selected(), await value()]).toEqual(['luneburg', 'neburg', 'lu']);
    await press('Enter', ';', 'Space', 'b', 'ArrowDown');
    expect([await text(), await selected()]).toEqual(['Lüneburg; bern', 'ern']);
    await press('Backspace');
    expect([await text(), await fault()]).toEqual(['Lüneburg; b', 'Choose one of the suggestions.']);
    await press('e');
    await page.click('#after');
    expect([await submitted(), await fault()]).toEqual([['n=Lüneburg; Berlin'], '']);
  });

  test('takes a filter and a template, selects the first, and opens and closes from script', async () => {
    await show(form('autocomplete', `${cities} select-first`));
    await page.evaluate(`import('${url}lib/index.js').then(({ unsafeHtml }) => void Object.assign(c, {
      filter: ({ label }, query) => label.endsWith(query),
      renderOption: ({ label }) => (label === 'Bern' ? '<i>' : unsafeHtml('<i>' + label.length + '</i>')),
    }))`);
    await page.fill('input', 'n');
    expect(await listed()).toEqual(['6', '6', '<i>']);
    await press('Enter');
    expect(await value()).toBe('Berlin');
    await page.$eval('#c', (control) => control.show());
    expect(await listed()).toHaveLength(5);
    await page.$eval('#c', (control) => control.hide());
    expect(await listed()).toEqual([]);
  });

  test("fills a template with an option's fields, as text", async () => {
    const template = '<template id="person"><b>{label}</b> of {town}</template>';
    await show(
      template + form('autocomplete', `option-template="person" options='[{"value":"Ada","town":"<i>Bern"}]'`),
    );
    await page.fill('input', 'a');
    expect([await listed(), await shown(page, '[role=option] b')]).toEqual([['Ada of <i>Bern'], 'Ada']);
  });

  test.each([
    ['none', 9, ['b', 'be', 'l%26']],
    ['prefix', 9, ['b', 'l%26']],
    ['prefix', 3, ['b', 'be', 'l%26']],
    ['once', 3, ['']],
  ])('with the cache %s and the limit %d, asks its URL for %j', async (cache, limit, wanted) => {
    writeFiles(dir, { 'cities.json': '["Basel", {"value": "Bern"}, "L&M"]' });
    await show(form('autocomplete', `url="cities.json?city={query}" cache="${cache}" limit="${limit}" delay="0"`));
    const asked = [];
    const note = (request) => request.url().includes('cities.json') && asked.push(request.url().split('=')[1]);
    page.on('request', note);
    for (const typed of ['b', 'be', 'l&']) {
      await page.fill('input', typed);
      await expect
        .poll(() =>
          page
            .locator('.rich-combobox-match')
            .allInnerTexts()
            .then((all) => all[0]?.toLowerCase()),
        )
        .toBe(typed);
    }
    page.off('request', note);
    expect(asked).toEqual(wanted);
  });

  test('takes an answer that is no list of options for a failure', async () => {
    writeFiles(dir, { 'wrong.json': '[{"name": "Bern"}]' });
    await show(form('autocomplete', 'url="wrong.json" delay="0"'));
    await page.fill('input', 'b');
    await expect.poll(() => shown(page, '[role=status]')).toBe('The suggestions could not be loaded');
  });
});

describe('select', () => {
  const children =
    '<option>Ash</option><optgroup label="Fruit"><option value="p">Pear</option></optgroup><option>Yew</option>';

  test('starts on the first option, and is chosen from by mouse and keyboard', async () => {
    await show(form('select', '', children));
    const heard = await record('change');
    expect(await submitted()).toEqual(['n=Ash']);
    await page.click('select');
    expect(await violations()).toEqual([]);
    await page.click('select [value=p]');
    expect(await submitted()).toEqual(['n=p']);
    await press('Space', 'ArrowDown', 'Enter');
    expect(await heard()).toEqual([
      ['change', 'p'],
      ['change', 'Yew'],
    ]);
  });

  test('follows its children, and keeps a value until its option arrives', async () => {
    await show(form('select', 'value="Oak"', children));
    expect(await submitted()).toEqual(['n=']);
    await page.$eval('#c', (control) => {
      window.added = new Option('Oak', 'Oak');
      control.append(added);
    });
    expect([await submitted(), await page.inputValue('select')]).toEqual([['n=Oak'], 'Oak']);
    await page.evaluate(() => {
      added.text = 'Old oak';
    });
    await settle(page);
    expect(await page.textContent('select :checked')).toBe('Old oak');
  });

  test('offers no other option when read-only', async () => {
    await show(form('select', 'readonly', '<option>Ash</option><option selected>Yew</option>'));
    expect(await page.locator('select option:enabled').allTextContents()).toEqual(['Yew']);
  });
});

describe('star rating', () => {
  const filled = () =>
    page.$$eval('.rich-rating-fill', (all) => all.filter((one) => getComputedStyle(one).opacity === '1').length);

  test('is set and cleared by mouse and keyboard', async () => {
    await show(form('star-rating'));
    const heard = await record('change');
    await page.getByLabel('4 of 5 stars').click();
    expect([await submitted(), await filled()]).toEqual([['n=4'], 4]);
    await press('ArrowLeft', 'Delete');
    expect([await submitted(), await filled()]).toEqual([['n='], 0]);
    await page.getByLabel('2 of 5 stars').click();
    await page.getByLabel('2 of 5 stars').click();
    expect((await heard()).map(([, detail]) => detail)).toEqual([4, 3, null, 2, null]);
  });

  test('follows the writing direction', async () => {
    await show(form('star-rating', 'value="2"'), { dir: 'rtl' });
    await page.click('label');
    await press('ArrowLeft');
    expect(await value()).toBe(3);
  });

  test('shows a fraction when read-only', async () => {
    await show(form('star-rating', 'value="1.4" max="3" readonly'));
    expect(await page.$$eval('.rich-rating-fill', (all) => all.map((one) => one.getAttribute('width')))).toEqual([
      '100%',
      '40%',
      '0%',
    ]);
    expect(await page.getByRole('img', { name: 'Field: 1.4 of 3 stars' }).count()).toBe(1);
  });
});

describe('in-place input', () => {
  test('saves with Enter or on leaving, and cancels with Escape', async () => {
    await show(form('inplace-input', 'value="One"'));
    const heard = await record('change', 'edit-cancel');
    await page.fill('input', 'Two');
    expect(await submitted()).toEqual(['n=One']);
    await press('Escape');
    expect(await text()).toBe('One');
    await press('Enter', 'A', 'Enter');
    expect([await submitted(), await page.isVisible('.rich-inplace-view.rich-inplace-changed')]).toEqual([
      ['n=A'],
      true,
    ]);
    await press('B', 'Tab');
    expect(await heard()).toEqual([
      ['edit-cancel', null],
      ['change', 'A'],
      ['change', 'AB'],
    ]);
  });

  test('can wait for a double click, and cancel on leaving', async () => {
    await show(form('inplace-input', 'value="One" edit-event="dblclick" save-on-blur="false"'));
    await page.click('input');
    await press('x');
    expect([await text(), await page.isVisible('.rich-inplace-edit')]).toEqual(['One', false]);
    await page.dblclick('input');
    await press('x');
    expect(await text()).toBe('x');
    await press('Tab');
    expect([await text(), await value()]).toEqual(['One', 'One']);
    await press('Shift+Tab', 'F2', 'y', 'Enter');
    expect(await value()).toBe('y');
  });

  test('has buttons, and saves no text that is not valid', async () => {
    await show(form('inplace-input', 'value="One" show-controls required'));
    await page.fill('input', '');
    await page.getByLabel('Save').click();
    expect([await value(), Boolean(await fault()), await violations()]).toEqual(['One', true, []]);
    await page.getByLabel('Cancel').click();
    expect([await text(), await fault()]).toEqual(['One', '']);
    await page.fill('input', 'Two');
    await page.getByLabel('Save').click();
    expect(await value()).toBe('Two');
  });
});
