import { describe, expect, test } from 'vitest';
import { formTools } from './inputs-support.ts';
import { settle, stockPages } from './support.ts';

const { page, server, show, load, violations, lostOnAdoption } = await stockPages({
  skins: ['modernLight'],
});
const { submitted, reset } = formTools(page);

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
      call: ['Calendar', { value: '2027-03-17T09:30', showTime: true }],
      stay: ['DateRange', { value: ['2027-03-01', '2027-03-05'] }],
      tint: ['ColorPicker', { value: '#112233' }],
      visited: ['MultiSelect', { value: ['pt'], options: countries }],
      home: ['InplaceSelect', { value: 'de', options: countries }],
      file: ['FileUpload', {}],
    })
      .map(([name, [kind, given]]) =>
        server[`render${kind}`]({ name, label: name, ...given }, {}, { attributes: { id: name } }),
      )
      .join('<br>')}</form>`;
  const initial =
    'city=Bern country=de user=7 office=pt from=2027-03-17 day=2027-03-17 title=One volume=40 guests=4 stars=3 call=2027-03-17T09:30 stay=2027-03-01 stay=2027-03-05 tint=#112233 visited=pt home=de';

  test('the fields are adopted, and submit the same', async () => {
    const lost = await lostOnAdoption(html());
    // Only what stood in for the script goes.
    expect(
      lost.filter(
        (tag) =>
          !/^<(datalist|option value|input type="hidden"|input class="rich-calendar-radio"|select class="[^"]*-native)/.test(
            tag,
          ),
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
    await page.fill('#call input', '2027-04-05T18:00');
    await page.fill('#stay [aria-label=End]', '2027-03-09');
    await page.fill('#tint input', '#445566');
    await page.selectOption('#visited select', ['de', 'pt']);
    await page.selectOption('#home select', 'pt');
    await page.setInputFiles('#file input', { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    const edited =
      'city=Oslo country=pt user=7 office=de from=2027-04-05 day=2027-03-02 title=Two volume=70 guests=9 stars=1 call=2027-04-05T18:00 stay=2027-03-01 stay=2027-03-09 tint=#445566 visited=de visited=pt home=pt file=a.txt';
    expect((await submitted()).join(' ')).toBe(edited);
    await load();
    expect((await submitted()).join(' ')).toBe(edited);
    await reset();
    await settle(page);
    expect((await submitted()).join(' ')).toBe(initial);
    expect(await page.inputValue('#stars :checked')).toBe('3');
  });
});
