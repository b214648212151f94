import { describe, expect, test } from 'vitest';
import { DateLocale } from '../../components/src/inputs/calendar/date-locale.ts';
import { DateText } from '../../components/src/inputs/calendar/date-text.ts';
import { addMonths, asDate, weekNumber } from '../../components/src/inputs/calendar/dates.ts';
import { form, formTools } from './inputs-support.ts';
import { shown, stockPages } from './support.ts';

// Far from UTC, where a date that passes through local time would move by a day.
const { page, show, violations, record, press, focused } = await stockPages({
  skins: ['modernLight'],
  timezoneId: 'Pacific/Pago_Pago',
});
const { submitted, value, fault, text, set, reset } = formTools(page);
const cursor = () => page.getAttribute('td:focus', 'data-date');

describe('dates', () => {
  test('know the lengths of months and the numbers of weeks', () => {
    expect(['2028-02-29', '2027-02-29', '2027-13-01', '27-1-1'].map(asDate)).toEqual([
      '2028-02-29',
      undefined,
      undefined,
      undefined,
    ]);
    expect([addMonths('2027-01-31', 1), addMonths('2028-02-29', -12)]).toEqual(['2027-02-28', '2027-02-28']);
    expect(['2026-12-28', '2027-01-04', '2026-12-27'].map(weekNumber)).toEqual([53, 1, 1]);
  });

  test.each(['en-US', 'en-GB', 'de', 'ja', 'ko', 'hu', 'bg', 'ar-EG', 'fa', 'th', 'bn'])(
    'read what %s writes',
    (tag) => {
      const field = new DateText(DateLocale.of(tag));
      expect(field.read(field.write('2027-03-04'))).toBe('2027-03-04');
      expect(field.read('2027-03-04')).toBe('2027-03-04');
    },
  );

  test('read short forms, and refuse what is no date', () => {
    const read = (typed) => new DateText(DateLocale.of('en-GB')).read(typed);
    expect(['4.3.27', '4 3 85'].map(read)).toEqual(['2027-03-04', '1985-03-04']);
    expect(['31/02/2027', '4/3', '4/3/202', 'soon'].filter(read)).toEqual([]);
  });
});

describe('a popup calendar', () => {
  test('is picked from by mouse, and closes on a click elsewhere', async () => {
    await show(form('calendar', 'value="2027-03-17"'));
    const heard = await record('change', 'toggle');
    await page.click('.rich-calendar-button');
    expect(await violations()).toEqual([]);
    await page.getByLabel('Next month').click();
    await page.getByLabel('Previous year').click();
    await page.getByLabel('Friday, April 3, 2026').click();
    expect([await submitted(), await text()]).toEqual([['n=2026-04-03'], '04/03/2026']);
    expect(await heard()).toEqual([
      ['toggle', { open: true }],
      ['change', '2026-04-03'],
      ['toggle', { open: false }],
    ]);
    await page.click('.rich-calendar-button');
    await page.mouse.click(800, 600);
    expect(await page.isVisible('[role=dialog]')).toBe(false);
  });

  test('is moved through by keyboard, and keeps the focus inside', async () => {
    await show(form('calendar', 'value="2027-01-31" locale="en-GB"'));
    await page.focus('input');
    const visited = [];
    for (const key of ['ArrowDown', 'PageDown', 'ArrowRight', 'End', 'ArrowUp', 'Home', 'Shift+PageUp']) {
      await press(key);
      visited.push(await cursor());
    }
    expect(visited.join(' ')).toBe('2027-01-31 2027-02-28 2027-03-01 2027-03-07 2027-02-28 2027-02-22 2026-02-22');
    await press('Tab', 'Tab', 'Tab');
    expect(await focused()).toBe('Previous year');
    await press('Escape');
    expect([await value(), await page.isVisible('input:focus')]).toEqual(['2027-01-31', true]);
    await press('Alt+ArrowDown', 'ArrowLeft', 'Enter');
    expect([await text(), await page.isVisible('input:focus')]).toEqual(['30/01/2027', true]);
  });

  test('reads what is typed, and says what is wrong with it', async () => {
    await show(form('calendar', `min="2027-03-10" max="2027-03-20" disabled-dates='["2027-03-15"]'`), { lang: 'de' });
    expect(await page.getAttribute('input', 'placeholder')).toBe('dd.mm.yyyy');
    const faults = [];
    for (const typed of ['9.3.27', '21.3.27', '15.3.27', '12.3.27']) {
      await page.fill('input', typed);
      faults.push(await fault());
    }
    expect(faults).toEqual([
      'Wählen Sie 10.03.2027 oder später.',
      'Wählen Sie 20.03.2027 oder früher.',
      'Dieses Datum ist nicht verfügbar.',
      '',
    ]);
    await press('Tab');
    expect([await text(), await value()]).toEqual(['12.03.2027', '2027-03-12']);
    await page.fill('input', 'bald');
    await press('Tab');
    expect([await text(), await value(), await fault()]).toEqual([
      'bald',
      '',
      expect.stringMatching(/Datum wie 31\.12\./),
    ]);
    expect(await page.getAttribute('input', 'aria-invalid')).toBe('true');
    await reset();
    expect([await text(), await fault()]).toEqual(['', '']);
  });
});

describe('an inline calendar', () => {
  test('stays within min and max, and passes over days that are filtered out', async () => {
    await show(form('calendar', 'inline value="2027-03-17" min="2027-03-10" max="2027-03-20"'));
    await page.$eval('#c', (control) => {
      control.dateFilter = (date) => date !== '2027-03-20';
    });
    for (const target of ['[data-date="2027-03-09"]', '[aria-label="Next month"]'])
      await page.click(target, { force: true });
    await page.click('label');
    await press('ArrowDown', 'Enter');
    expect([await cursor(), await value()]).toEqual(['2027-03-20', '2027-03-17']);
    await press('PageUp', 'Space');
    expect(await value()).toBe('2027-03-10');
  });

  test('takes its names, week and direction from the locale', async () => {
    await show(form('calendar', 'inline value="2027-03-17"'), { lang: 'ar-EG', dir: 'rtl' });
    expect([await shown(page, '.rich-calendar-month'), await page.getAttribute('td', 'data-date')]).toEqual([
      'مارس ٢٠٢٧',
      '2027-02-27',
    ]);
    await page.click('label');
    await press('ArrowLeft');
    expect(await cursor()).toBe('2027-03-18');
    await set({ locale: 'fr_FR' });
    expect([await shown(page, '.rich-calendar-month'), await page.getAttribute('td', 'data-date')]).toEqual([
      'mars 2027',
      '2027-03-01',
    ]);
  });

  test('survives a malformed locale and value, and the ends of time', async () => {
    await show(form('calendar', 'inline locale="no such" value="17 March" min="x"'));
    expect(await fault()).toMatch(/^Enter a date/);
    for (const date of ['0001-01-01', '9999-12-31']) {
      await set({ value: date });
      await page.click('label');
      await press(date < '1' ? 'Shift+PageUp' : 'Shift+PageDown');
      expect(await cursor()).toBe(date);
    }
  });

  test("chooses the user's today, and clears", async () => {
    await page.clock.setFixedTime('2027-03-17T05:00Z');
    await show(form('calendar', 'inline'));
    expect(await violations()).toEqual([]);
    await page.getByText('Today').click();
    expect(await value()).toBe('2027-03-16');
    await page.getByText('Clear').click();
    expect([await value(), await cursor()]).toEqual(['', '2027-03-16']);
  });
});
