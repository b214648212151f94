import { describe, expect, test } from 'vitest';
import { form, formTools } from './inputs-support.ts';
import { SLOT_MODES, settle, shown, stockPages } from './support.ts';

const { page, show, violations, record, press, focused } = await stockPages({ skins: ['modernLight'] });
const { submitted, value, fault, text, set, reset } = formTools(page);
const listed = () => settle(page).then(() => page.locator('[role=option]').allInnerTexts());
const TREES = `options='["Ash", {"value":"Beech","disabled":true}, "Birch", {"value":"oak","label":"Oak"}]'`;

describe('colour picker', () => {
  test.each(SLOT_MODES)('is picked from by keyboard and mixed natively, from the entry %s', async (entry) => {
    await show(form('color-picker', 'value="#F97316"'), { entry });
    const heard = await record('change');
    await page.focus('input');
    await press('ArrowDown');
    expect([await focused(), await violations()]).toEqual(['Orange', []]);
    await press('ArrowDown', 'ArrowRight', 'Enter');
    expect([await submitted(), await page.isVisible('input:focus')]).toEqual([['n=#92400e'], true]);
    await page.click('#c button');
    await page.fill('[type=color]', '#010203');
    await page.getByText('Clear').click();
    expect((await heard()).map(([, color]) => color)).toEqual(['#92400e', '#010203', '']);
  });

  test('reads what is typed, and takes swatches and an icon', async () => {
    await show(form('color-picker', `swatches='["#abc", {"value":"#000","label":"Ink"}]'`, '<b slot="icon">Pick</b>'));
    await page.fill('input', 'rgb(255, 0, 16)');
    await press('Tab');
    expect([await text(), await shown(page, '#c button')]).toEqual(['#ff0010', 'Pick']);
    await page.fill('input', '#12345');
    expect([await value(), await fault()]).toEqual(['', 'Enter a colour such as #2563eb.']);
    await page.click('#c button');
    await page.getByLabel('Ink').click();
    expect([await text(), await fault()]).toEqual(['#000000', '']);
  });
});

describe('multiple select', () => {
  test('is narrowed, chosen from and emptied by keyboard', async () => {
    await show(form('multi-select', `${TREES} max="2"`));
    const heard = await record('change');
    await page.click('label');
    await press('o', 'Enter');
    expect([await value(), await text(), await listed()]).toEqual([['oak'], '', ['Ash', 'Beech', 'Birch', 'Oak']]);
    await press('ArrowDown', 'Space', 'ArrowDown', 'Enter');
    expect([await submitted(), await shown(page, '[role=status]')]).toEqual([
      ['n=oak', 'n=Ash'],
      'Choose at most 2 options.',
    ]);
    expect(await violations()).toEqual([]);
    await press('Escape', 'ArrowLeft', 'ArrowLeft');
    expect(await focused()).toBe('Remove Oak');
    await press('Delete', 'Backspace');
    expect((await heard()).map(([, values]) => values)).toEqual([['oak'], ['oak', 'Ash'], ['Ash'], []]);
  });

  test.each(SLOT_MODES)('takes its children, and is used by mouse, from the entry %s', async (entry) => {
    await show(form('multi-select', '', '<option selected>Ash</option><option>Yew</option>'), { entry });
    await page.click('.rich-combobox-button');
    await page.getByRole('option', { name: 'Yew' }).click();
    await page.getByLabel('Remove Ash').click();
    expect(await submitted()).toEqual(['n=Yew']);
    await set({ value: [] });
    expect(await submitted()).toEqual([]);
    await reset();
    expect([await submitted(), await listed()]).toEqual([['n=Ash'], []]);
  });
});

test.each([
  ['multi-select', '', ['ArrowUp'], ['Item 100000']],
  ['autocomplete', 'limit="100000"', ['ArrowUp'], 'Item 100000'],
  ['inplace-select', '', ['Enter', 'End'], 'Item 100000'],
])(
  '%s keeps few of 100,000 options in the document, and tells their true count',
  async (name, attributes, keys, last) => {
    await show(form(name, attributes));
    await page.$eval('#c', (control) => {
      control.options = Array.from({ length: 100_000 }, (_, index) => `Item ${index + 1}`);
      control.focus();
    });
    await press(...keys);
    const active = page.locator(`#${await page.getAttribute('[role=combobox]', 'aria-activedescendant')}`);
    expect([await active.getAttribute('aria-posinset'), await active.getAttribute('aria-setsize')]).toEqual([
      '100000',
      '100000',
    ]);
    const atMiddle = () =>
      page.$eval('[role=listbox]', (list) => {
        const { x, y, width, height } = list.getBoundingClientRect();
        return Math.round(
          document.elementFromPoint(x + width / 2, y + height / 2).closest('[role=option]')?.ariaPosInSet / 1000,
        );
      });
    await expect.poll(atMiddle).toBe(100);
    await page.$eval('[role=listbox]', (list) => list.scrollTo(0, list.scrollHeight / 2));
    await expect.poll(atMiddle).toBe(50);
    expect((await listed()).length).toBeLessThan(60);
    await press('Enter');
    expect(await value()).toEqual(last);
  },
);

describe('in-place select', () => {
  test.each(SLOT_MODES)('opens on a click, saves and cancels, from the entry %s', async (entry) => {
    await show(form('inplace-select', TREES), { entry });
    const heard = await record('change', 'edit-cancel');
    await page.getByText('Click to choose').click();
    expect(await violations()).toEqual([]);
    await page.getByRole('option', { name: 'Oak' }).click();
    expect([await submitted(), await shown(page, '.rich-inplace-view.rich-inplace-changed')]).toEqual([
      ['n=oak'],
      'Oak',
    ]);
    await press('Enter', 'ArrowUp', 'Escape', 'b', 'Enter');
    expect(await heard()).toEqual([
      ['change', 'oak'],
      ['edit-cancel', null],
      ['change', 'Birch'],
    ]);
  });

  test('can wait for a double click, for its list to be asked for, and for Save', async () => {
    await show(
      form(
        'inplace-select',
        `${TREES} value="Ash" edit-event="dblclick" open-on-edit="false" save-on-select="false" save-on-blur="false"`,
      ),
    );
    const draftOak = async () => {
      await page.dblclick('[role=combobox]');
      expect([await page.isVisible('.rich-inplace-edit'), await listed()]).toEqual([true, []]);
      await page.click('[role=combobox]');
      await page.getByRole('option', { name: 'Oak' }).click();
      await press('Tab');
    };
    await page.click('[role=combobox]');
    expect(await page.isVisible('.rich-inplace-edit')).toBe(false);
    await draftOak();
    expect([await value(), await shown(page, '[role=combobox]')]).toEqual(['Ash', 'Ash']);
    await set({ showControls: true });
    await draftOak();
    expect([await value(), await shown(page, '[role=combobox]')]).toEqual(['Ash', 'Oak']);
    await page.getByLabel('Save').click();
    expect(await value()).toBe('oak');
  });
});

describe('date range', () => {
  const day = (date) => page.click(`[data-date="${date}"]`);

  test('is picked in either order, and changes only with the second day', async () => {
    await show(form('date-range', `value='["2027-03-10","2027-03-12"]' end-name="until"`));
    const heard = await record('change', 'date-select');
    await page.click('#c button');
    expect([await page.locator('[aria-selected=true]').count(), await violations()]).toEqual([3, []]);
    await day('2027-03-20');
    await page.hover('[data-date="2027-03-16"]');
    expect([await page.locator('.rich-calendar-range').count(), await shown(page, '[role=status]')]).toEqual([
      3,
      'Choose the last day',
    ]);
    await press('Escape');
    expect(await value()).toEqual(['2027-03-10', '2027-03-12']);
    await press('ArrowDown', 'Enter', 'PageUp', 'Enter');
    expect(await submitted()).toEqual(['n=2027-02-10', 'until=2027-03-10']);
    expect((await heard()).filter(([type]) => type === 'change')).toEqual([['change', ['2027-02-10', '2027-03-10']]]);
  });

  test('reads what is typed, and says what is wrong with it', async () => {
    await show(form('date-range', `locale="en-GB" max="2027-03-31" disabled-dates='["2027-03-15"]'`));
    const faults = [];
    await page.getByLabel('Start').fill('10.3.27');
    for (const end of ['', 'soon', '9.3.27', '1.4.27', '15.3.27', '16.3.27']) {
      await page.getByLabel('End').fill(end);
      faults.push(await fault());
    }
    expect(faults).toEqual([
      'Enter both dates.',
      expect.stringMatching(/^Enter a date such as 31\/12/),
      'The end must not be before the start.',
      'Choose 31/03/2027 or earlier.',
      'This date is not available.',
      '',
    ]);
    await page.click('#after');
    expect([await text(), await submitted()]).toEqual(['10/03/2027', ['n=2027-03-10', 'n=2027-03-16']]);
  });
});
