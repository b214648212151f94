import { describe, expect, test } from 'vitest';
import { examplesOf, stockPages } from './support.ts';

const { page, url, server, show, violations, focused, press, record, lostOnAdoption } = await stockPages({
  skins: ['modernLight'],
});
const texts = (selector) => expect.poll(() => page.locator(selector).allInnerTexts());

describe('message and messages', () => {
  const FORM = `<form method="dialog"><rich-messages label="Check these"></rich-messages>
    <label>Name: <input class="rich-control-field" name="name" required data-value-missing="Enter a name." aria-describedby="hint"></label>
    <rich-message for="name"></rich-message><p id="hint">As in the passport</p>
    <label for="mail">Email</label><input class="rich-control-field" id="mail" type="email" data-type-mismatch="Not an address.">
    <rich-message for="mail"></rich-message>
    <button class="rich-control-button">Save</button><button class="rich-control-button" type="reset">Reset</button></form>`;

  test('a fault shows when the user leaves a changed field, and goes as it is put right', async () => {
    await show(FORM);
    await press('Tab', 'Tab', 'a');
    await texts('.rich-message').toEqual([]);
    await press('Tab');
    await texts('.rich-message').toEqual(['Not an address.']);
    expect(await page.getAttribute('#mail', 'aria-invalid')).toBe('true');
    await page.fill('#mail', 'a@example.com');
    await texts('.rich-message').toEqual([]);
    expect(await page.getAttribute('#mail', 'aria-invalid')).toBeNull();
  });

  test('submitting lists the faults, focuses the first and links to each; resetting clears them', async () => {
    await show(FORM);
    await page.fill('#mail', 'a');
    await page.click('text=Save', { delay: 50 });
    await texts('.rich-messages-label').toEqual(['Name: Enter a name.', 'Email: Not an address.']);
    const description = await page.$eval(':focus', (field) =>
      field
        .getAttribute('aria-describedby')
        .split(' ')
        .map((id) => document.getElementById(id).textContent),
    );
    expect(description).toEqual(['As in the passport', 'Enter a name.']);
    expect(await violations()).toEqual([]);
    await press('Shift+Tab', 'Enter');
    expect(await focused()).toBe('mail');
    await page.fill('[name=name]', 'A');
    await texts('.rich-messages-label').toEqual(['Email: Not an address.']);
    await page.click('text=Reset');
    await texts('.rich-messages, .rich-message').toEqual([]);
  });

  test('a script that checks the form as the user types takes no focus', async () => {
    await show(FORM);
    await page.$eval('form', (form) => form.addEventListener('input', () => form.checkValidity()));
    await page.type('#mail', 'ab');
    expect(await page.inputValue('#mail')).toBe('ab');
  });

  test("the server's messages are adopted, go with an edit, and come back with the next reply", async () => {
    const html = `<form id="f">${server.renderMessages({ items: [{ text: 'Not saved' }, { text: 'Taken', severity: 'error', for: 'user' }] })}
      <input aria-label="User" name="user">${server.renderMessage({ for: 'user', text: 'Taken' })}</form>`;
    expect(await lostOnAdoption(html)).toEqual([]);
    await page.click('.rich-messages-link');
    await press('a');
    await texts('.rich-messages-label, .rich-message').toEqual(['Not saved']);
    await page.evaluate(`import('${url}lib/regions.js').then((m) => m.updateRegions(${JSON.stringify(html)}, ['f']))`);
    await texts('.rich-messages-label, .rich-message').toEqual(['Not saved', 'Taken', 'Taken']);
    expect(await page.getAttribute('input', 'aria-invalid')).toBe('true');
  });

  test('a form-associated component has its message, on its own control', async () => {
    await show(
      `<form method="dialog"><rich-select label="Size" name="size" placeholder="None" options='["S"]' required data-value-missing="Choose."></rich-select>
      <rich-message for="size"></rich-message><button class="rich-control-button">Save</button></form>`,
      { dir: 'rtl' },
    );
    await page.click('button');
    await texts('.rich-message').toEqual(['Choose.']);
    const description = await page.$eval(
      'select:focus[aria-invalid=true]',
      (select) => document.getElementById(select.getAttribute('aria-describedby')).textContent,
    );
    expect(description).toBe('Choose.');
    const [icon, words] = await page.$$eval('.rich-message > *', (all) =>
      all.map((one) => one.getBoundingClientRect().x),
    );
    expect(icon).toBeGreaterThan(words);
    await page.selectOption('select', 'S');
    await texts('.rich-message').toEqual([]);
  });

  test('a group of radio buttons has one fault', async () => {
    await show(`<form method="dialog"><rich-messages></rich-messages><fieldset><legend>Size</legend>
      ${['S', 'M'].map((size) => `<label><input type="radio" name="size" required data-value-missing="Choose.">${size}</label>`).join('')}
      <rich-message for="size"></rich-message></fieldset><button>Save</button></form>`);
    await page.click('button');
    await texts('.rich-messages-label, .rich-message').toEqual(['Size: Choose.', 'Choose.']);
    await press('ArrowDown');
    await texts('.rich-messages-label, .rich-message').toEqual([]);
  });
});

describe('progressBar', () => {
  test('shows any value within its range, and tells of completion once', async () => {
    await show(
      `<rich-progress-bar label="Import" min="10" max="20" value="0"><i slot="initial">Waiting</i><i slot="complete">Done</i></rich-progress-bar>`,
    );
    const heard = await record('progress-complete');
    const seen = [];
    for (const value of [0, 14, 19.99, 20, 25, null]) {
      await page.$eval('rich-progress-bar', (bar, value) => Object.assign(bar, { value }).updateComplete, value);
      seen.push((await page.innerText('main')).replace(/\s+/g, ' ').trim());
    }
    expect(seen).toEqual(['Waiting', 'Import 40%', 'Import 99%', 'Import 100% Done', 'Import 100% Done', 'Import']);
    expect(await page.getByRole('progressbar', { name: 'Import' }).evaluate((bar) => bar.position)).toBe(-1);
    expect(await heard()).toHaveLength(1);
  });

  test('is adopted, in its locale', async () => {
    expect(await lostOnAdoption(server.renderProgressBar({ value: 40, locale: 'tr' }), { dir: 'rtl' })).toEqual([]);
    await texts('.rich-progress-bar-value').toEqual(['%40']);
  });
});

test('the examples are accessible', async () => {
  await show(['message', 'messages', 'progress-bar'].flatMap(examplesOf).join(''));
  expect(await violations()).toEqual([]);
});
