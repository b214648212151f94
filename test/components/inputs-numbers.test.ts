import { describe, expect, test } from 'vitest';
import { snap, stepFrom } from '../../components/src/inputs/common/steps.ts';
import { form, formTools } from './inputs-support.ts';
import { stockPages } from './support.ts';

const { page, show, record, press } = await stockPages({ skins: ['modernLight'] });
const { submitted, value, fault, text, set } = formTools(page);

test('steps are counted from min, without binary noise', () => {
  expect(stepFrom(0.2, 1, { step: 0.1 })).toBe(0.3);
  expect([1, -1].map((count) => stepFrom(4, count, { min: 1, step: 5 }))).toEqual([6, 1]);
  expect(snap(99, { min: 0, max: 10, step: 4 })).toBe(8);
  expect(snap(1.234, { step: 0 })).toBe(1.234);
  expect(snap(3, { min: 5, max: 0, step: 1 })).toBe(5);
});

describe('spinner', () => {
  test('steps by keyboard within its range', async () => {
    await show(form('input-number-spinner', 'min="1" max="3" step="0.1"'));
    const heard = await record('change');
    await page.focus('input');
    await press('ArrowUp', 'ArrowUp', 'PageUp', 'End', 'ArrowUp', 'PageDown', 'Home');
    expect((await heard()).map(([, detail]) => detail)).toEqual([1, 1.1, 2.1, 3, 2, 1]);
  });

  test('steps once for a click, and repeats while held, with one change', async () => {
    await show(form('input-number-spinner', 'value="5" max="8"'));
    const heard = await record('change');
    await page.getByLabel('Decrease').click();
    await page.getByLabel('Increase').hover();
    await page.mouse.down();
    await page.waitForSelector('[aria-label=Increase]:disabled');
    await page.mouse.up();
    expect(await heard()).toEqual([
      ['change', 4],
      ['change', 8],
    ]);
  });

  test('cycles', async () => {
    await show(form('input-number-spinner', 'value="23" min="0" max="23" cycled'));
    await page.getByLabel('Increase').click();
    expect(await value()).toBe(0);
    await press('ArrowDown');
    expect(await value()).toBe(23);
  });

  test('keeps what is typed, and says what is wrong with it', async () => {
    await show(form('input-number-spinner', 'max="10" step="0"'));
    await page.locator('input').pressSequentially('-1.05');
    expect([await submitted(), await fault()]).toEqual([['n=-1.05'], '']);
    await page.fill('input', '11');
    expect([await text(), await fault()]).toEqual(['11', expect.stringContaining('10')]);
    await page.fill('input', '');
    await press('-');
    expect([await value(), Boolean(await fault())]).toEqual([undefined, true]);
  });
});

describe('slider', () => {
  test.each([
    ['ltr', 100, 95],
    ['rtl', 0, 5],
  ])('is dragged and stepped in %s', async (dir, dragged, stepped) => {
    await show(form('input-number-slider', 'value="50" step="5"'), { dir });
    const heard = await record('change');
    const { x, y, width, height } = await page.locator('[type=range]').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, { steps: 3 });
    await page.mouse.up();
    await press('ArrowLeft');
    expect((await heard()).map(([, detail]) => detail)).toEqual([dragged, stepped]);
    expect(await page.inputValue('[type=number]')).toBe(String(stepped));
    expect(await page.getAttribute('.rich-inslider-fill', 'width')).toBe(`${stepped}%`);
  });

  test('lets a number be typed, and brings it into range afterwards', async () => {
    await show(form('input-number-slider', 'min="10" max="20" value-label="{value} °C"'));
    const field = page.getByLabel('Field, exact value');
    await field.selectText();
    await press('1', '5');
    expect(await page.getAttribute('[type=range]', 'aria-valuetext')).toBe('15 °C');
    await press('0', 'Tab');
    expect([await submitted(), await field.inputValue()]).toEqual([['n=20'], '20']);
  });

  test('stays put when read-only', async () => {
    await show(form('input-number-slider', 'value="30" readonly'));
    await page.click('[type=range]');
    await press('End');
    expect([await submitted(), await text()]).toEqual([['n=30'], '30']);
  });
});

test('a spinner with typing off still steps', async () => {
  await show(form('input-number-spinner', 'value="4" enable-manual-input="false"'));
  await page.click('label');
  await press('7', 'Backspace', 'Backspace', 'ArrowUp');
  await page.getByLabel('Increase').click();
  expect(await value()).toBe(6);
});

test("a slider's arrows repeat while held, with the value in a tip", async () => {
  await show(form('input-number-slider', 'value="1" max="3" step="0.5" show-arrows show-tooltip delay="20"'), {
    lang: 'de',
  });
  const heard = await record('change');
  expect(await page.isVisible('.rich-inslider-tip')).toBe(false);
  await page.getByLabel('Verringern').hover();
  await set({ delay: 60_000 });
  await page.mouse.down();
  expect(await page.locator('.rich-inslider-tip:visible').textContent()).toBe('0,5');
  await page.mouse.up();
  await set({ delay: 20 });
  await page.getByLabel('Erhöhen').hover();
  await page.mouse.down();
  await expect.poll(value).toBe(3);
  await page.mouse.up();
  expect(await heard()).toEqual([
    ['change', 0.5],
    ['change', 3],
  ]);
});
