import { describe, expect, test } from 'vitest';
import { form, formTools } from './inputs-support.ts';
import { examplesOf, settle, stockPages } from './support.ts';

const { page, server, show, load, violations, lostOnAdoption } = await stockPages({
  skins: ['modernLight', 'modernDark'],
});
const { submitted, fault, set, reset } = formTools(page);

const CONTROLS = [
  ['autocomplete', '', 'Bern', 'Oslo'],
  ['select', `placeholder="Pick" options='["a","b"]'`, 'a', 'b'],
  ['calendar', '', '2027-03-17', '2028-02-29'],
  ['calendar', 'inline', '2027-03-17', '2028-02-29'],
  ['inplace-input', '', 'One', 'Two'],
  ['input-number-slider', '', 40, 60],
  ['input-number-spinner', '', 4, 0],
  ['star-rating', '', 3, 5],
];

test.each(CONTROLS)('%s %s takes part in a form', async (tag, attributes, first, second) => {
  await show(form(tag, `${attributes} value="${first}" required`));
  expect(await submitted()).toEqual([`n=${first}`]);
  await set({ value: second });
  expect([await submitted(), await fault()]).toEqual([[`n=${second}`], '']);
  await reset();
  expect(await submitted()).toEqual([`n=${first}`]);

  await page.click('label');
  expect(await page.locator('#c :focus').count()).toBe(1);
  expect(await page.locator('#c').getByLabel('Field', { exact: true }).count()).toBe(1);

  // A slider always has a value.
  await set({ value: null });
  expect(Boolean(await fault())).toBe(tag !== 'input-number-slider');

  await page.$eval('fieldset', (fieldset) => fieldset.toggleAttribute('disabled'));
  expect(await submitted()).toEqual([]);
  expect(await page.locator('#c :is(input:enabled, select:enabled, button:enabled, [tabindex="0"])').count()).toBe(0);
});

test.each(['modernLight', 'modernDark'])('the examples have no axe violations under %s', async (skin) => {
  const names = new Set([...CONTROLS.map(([tag]) => tag), 'file-upload']);
  await show([...names].flatMap(examplesOf).join('<br>'), { skin });
  expect(await violations()).toEqual([]);
});

describe('in a form from the server', () => {
  const countries = [
    { value: 'de', label: 'Germany' },
    { value: 'pt', label: 'Portugal' },
  ];
  const html = () =>
    `<form>${Object.entries({
      city: ['Autocomplete', { value: 'Bern', options: ['Bern'] }],
      country: ['Autocomplete', { value: 'de', options: countries, strict: true }],
      user: ['Autocomplete', { value: '7', valueLabel: 'Ada', strict: true }],
      office: ['Select', { value: 'pt', options: countries }],
      from: ['Calendar', { value: '2027-03-17', locale: 'de' }],
      day: ['Calendar', { value: '2027-03-17', inline: true }],
      title: ['InplaceInput', { value: 'One' }],
      volume: ['InputNumberSlider', { value: 40 }],
      guests: ['InputNumberSpinner', { value: 4 }],
      stars: ['StarRating', { value: 3 }],
      file: ['FileUpload', {}],
    })
      .map(([name, [kind, given]]) =>
        server[`render${kind}`]({ name, label: name, ...given }, {}, { attributes: { id: name } }),
      )
      .join('<br>')}</form>`;
  const initial =
    'city=Bern country=de user=7 office=pt from=2027-03-17 day=2027-03-17 title=One volume=40 guests=4 stars=3';

  test('the fields are adopted, and submit the same', async () => {
    const lost = await lostOnAdoption(html());
    // Only what stood in for the script goes.
    expect(
      lost.filter(
        (tag) => !/^<(datalist|option value|input type="hidden"|input class="rich-calendar-radio")/.test(tag),
      ),
    ).toEqual([]);
    expect((await submitted()).join(' ')).toBe(initial);
    const shown = ['country', 'user', 'from'].map((id) => page.inputValue(`#${id} input`));
    expect(await Promise.all(shown)).toEqual(['Germany', 'Ada', '17.03.2027']);
  });

  test('they work before the script, which keeps what was entered', async () => {
    await show(html(), { defined: false });
    expect((await submitted()).join(' ')).toBe(`${initial} file=`);
    expect(await violations()).toEqual([]);
    await page.fill('#city input', 'Oslo');
    await page.fill('#country input', 'pt');
    await page.selectOption('#office select', 'de');
    await page.fill('#from input', '2027-04-05');
    await page.click('#day [data-date="2027-03-02"]');
    await page.fill('#title input', 'Two');
    await page.fill('#volume [type=range]', '70');
    await page.fill('#guests input', '9');
    await page.click('#stars [value="1"]');
    await page.setInputFiles('#file input', { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    const edited =
      'city=Oslo country=pt user=7 office=de from=2027-04-05 day=2027-03-02 title=Two volume=70 guests=9 stars=1 file=a.txt';
    expect((await submitted()).join(' ')).toBe(edited);
    await load();
    expect((await submitted()).join(' ')).toBe(edited);
    await reset();
    await settle(page);
    expect((await submitted()).join(' ')).toBe(initial);
    expect(await page.inputValue('#stars :checked')).toBe('3');
  });
});
