import { describe, expect, test } from 'vitest';
import { DateLocale } from '../../components/src/inputs/calendar/date-locale.ts';
import { parsePattern } from '../../components/src/inputs/calendar/date-pattern.ts';
import { DateText } from '../../components/src/inputs/calendar/date-text.ts';
import { addMonths, asDate, weekNumber } from '../../components/src/inputs/calendar/dates.ts';
import { form, formTools } from './inputs-support.ts';
import { settle, shown, stockPages } from './support.ts';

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

describe('dates with times and patterns', () => {
  const field = (tag, pattern) => new DateText(DateLocale.of(tag), parsePattern(pattern));

  test.each(['en-US', 'de', 'es', 'fr', 'ru', 'ja', 'ko', 'zh', 'vi', 'ar-EG', 'fa', 'th'])(
    'are read as %s writes them',
    (tag) => {
      const patterns = ['EEE, d MMM yyyy h:mm:ss a', 'EEEE d MMMM y HH:mm:ss', 'yyyyMMddHHmmss', 'yyyy-dd-MM H:m:s'];
      const fields = [new DateText(DateLocale.of(tag), 'seconds'), ...patterns.map((pattern) => field(tag, pattern))];
      const moments = Array.from({ length: 12 }, (_, index) =>
        new Date(Date.UTC(2027, index, 6, index * 2, 5, 9)).toISOString().slice(0, 19),
      );
      for (const one of fields)
        expect(
          moments.map((moment) => one.read(one.write(moment))),
          one.hint,
        ).toEqual(moments);
    },
  );

  test('are written by a pattern', () => {
    expect(field('en', "EEE d MMM ''yy 'at' h:mm a").write('2027-03-04T00:05')).toBe("Thu 4 Mar '27 at 12:05 AM");
    expect(field('ru', 'dd MMMM yyyy').write('2027-03-04')).toBe('04 марта 2027');
  });

  test('are read in short forms, and never in part', () => {
    const read = (typed) => new DateText(DateLocale.of('en-GB'), 'minutes').read(typed, '08:15');
    expect(['4/3/27', '4/3/27 3pm', '4 March 2027 12:30 am', '2027-03-04T23:59'].map(read)).toEqual(
      ['08:15', '15:00', '00:30', '23:59'].map((time) => `2027-03-04T${time}`),
    );
    expect(['4/3/27 24:00', '4/3/27 9:60', '4/3/27 15:00 am', '4/3/27 1:2:3:4'].filter(read)).toEqual([]);
    expect(new DateText(DateLocale.of('en-GB')).read('2027-03-04T10:00')).toBeUndefined();
  });

  test('a pattern that could not name a date says why', () => {
    expect(['dd.mm.yyyy', 'DD/MM/YYYY', 'd/M/y hh:mm', "d/M/y 'x"].map(parsePattern)).toEqual(
      ['a month (M; m is the minute)', 'the letter D', 'needs AM or PM', 'not closed'].map((words) =>
        expect.stringContaining(words),
      ),
    );
  });
});

describe('a calendar with a time', () => {
  const day = (date) => page.click(`[data-date="${date}"]`);

  test('keeps the time for another day, or resets it, and minds bounds that have one', async () => {
    await show(
      form('calendar', 'show-seconds value="2027-03-17T09:30:15" default-time="08:00" min="2027-03-18T09:00"'),
    );
    await page.click('.rich-calendar-button');
    await day('2027-03-19');
    await page.getByLabel('AM or PM').selectOption('PM');
    await page.getByLabel('Minutes').selectOption('45');
    expect([await value(), await violations()]).toEqual(['2027-03-19T21:45:15', []]);
    await set({ resetTimeOnDateSelect: true });
    await day('2027-03-18');
    await page.getByText('Done').click();
    expect([await value(), await page.isVisible('[role=dialog]')]).toEqual(['2027-03-18T08:00:00', false]);
    expect(await fault()).toMatch(/^Choose 03\/18\/2027, 09:00:00\sAM or later/);
  });

  test('holds what is picked until Apply', async () => {
    await show(form('calendar', 'show-apply-button date-pattern="dd.MM.yy HH:mm" value="2027-03-17T09:30"'));
    const heard = await record('change');
    await page.click('.rich-calendar-button');
    await day('2027-03-19');
    await press('Escape', 'ArrowDown');
    expect(await page.getAttribute('[aria-selected=true]', 'data-date')).toBe('2027-03-17');
    await day('2027-03-20');
    await page.getByLabel('Hours').selectOption('23');
    expect(await text()).toBe('17.03.27 09:30');
    await page.getByText('Apply').click();
    expect([await text(), await heard()]).toEqual(['20.03.27 23:30', [['change', '2027-03-20T23:30']]]);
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

  test('goes to a month and a year by mouse and keyboard', async () => {
    await show(form('calendar', 'inline value="2027-03-17" max="2041-06-30"'));
    await page.getByRole('button', { name: 'March 2027' }).click();
    expect([await focused(), await violations()]).toEqual(['Mar', []]);
    await page.getByLabel('Later years').click();
    await page.getByRole('option', { name: '2030' }).click();
    await page.getByRole('option', { name: 'Oct' }).click();
    expect(await page.getAttribute('td:focus', 'data-date')).toBe('2030-10-17');
    await page.click('.rich-calendar-title');
    await press('ArrowUp', 'Tab', 'ArrowRight');
    expect(await focused()).toBe('2031');
    await press('PageDown', 'Enter');
    expect([await cursor(), await value()]).toEqual(['2041-06-30', '2027-03-17']);
  });

  test('dresses days by a function, and by a loader that is asked once for each month', async () => {
    await show(form('calendar', 'inline value="2027-03-17"'));
    await page.$eval('#c', (control) => {
      window.asked = [];
      control.dayClass = (date) => (date.endsWith('03-15') ? 'payday' : undefined);
      control.monthLoader = async (request) => {
        asked.push(Object.values(request).join(' '));
        if (request.month === '2027-02') throw 'down';
        return { [`${request.month}-18`]: { class: 'full', disabled: true, note: 'Booked' } };
      };
    });
    const heard = await record('load-error', 'month-change');
    expect(await page.getAttribute('.full[aria-disabled]', 'aria-label')).toBe('Thursday, March 18, 2027, Booked');
    expect(await page.getAttribute('.payday', 'data-date')).toBe('2027-03-15');
    await page.click('label');
    await press('PageUp', 'PageDown');
    expect(await page.evaluate('asked')).toEqual(['2027-03 2027-02-28 2027-04-10', '2027-02 2027-01-31 2027-03-13']);
    expect((await heard()).map(([, detail]) => detail).sort()).toEqual(['2027-02', '2027-03', 'down']);
  });

  test("chooses the user's today, and clears", async () => {
    await page.clock.setFixedTime('2027-03-17T05:00Z');
    await show(form('calendar', 'inline'));
    expect(await violations()).toEqual([]);
    await page.getByText('Today').click();
    expect(await value()).toBe('2027-03-16');
    await page.getByText('Clear').click();
    expect([await value(), await cursor()]).toEqual(['', '2027-03-16']);
    await set({ value: '2020-01-01', todayControl: 'scroll' });
    await page.getByText('Today').click();
    await settle(page);
    expect([await value(), await cursor()]).toEqual(['2020-01-01', '2027-03-16']);
    await set({ todayControl: 'hidden' });
    expect(await page.getByText('Today').count()).toBe(0);
  });
});
