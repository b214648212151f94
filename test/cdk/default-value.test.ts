import { expect, test } from 'vitest';
import { kitPages } from './pages.ts';
import { settle } from './support.ts';

const { page, show, load, server } = await kitPages();
const state = () => settle(page).then(() => page.$eval('x-field', ({ value, defaultValue }) => [value, defaultValue]));
const reset = () => page.$eval('form', (form) => form.reset());

test.each([
  ['value', 'before', { value: 'first' }, 'first'],
  ['value', 'after', { value: 'first' }, 'first'],
  ['defaultValue', 'before', { defaultValue: 'first' }, 'first'],
  ['defaultValue', 'after', { defaultValue: 'first' }, 'first'],
  ['both', 'after', { value: 'shown', defaultValue: 'first' }, 'shown'],
])('a reset restores %s, set as a property %s the element is defined', async (_, when, properties, shown) => {
  await show('<form></form>', { defined: when === 'after' });
  await page.$eval(
    'form',
    (form, given) => form.append(Object.assign(document.createElement('x-field'), given)),
    properties,
  );
  await load();
  expect(await state()).toEqual([shown, 'first']);
  await page.fill('input', 'typed');
  await reset();
  expect([await state(), await page.inputValue('input')]).toEqual([['first', 'first'], 'first']);
});

test('the value follows defaultValue until it is changed, and a later value is no default', async () => {
  await show(`<form>${server.renderField({ defaultValue: 'served' })}</form>`);
  const set = (properties) => page.$eval('x-field', (field, given) => void Object.assign(field, given), properties);
  expect(await state()).toEqual(['served', 'served']);
  await set({ defaultValue: 'second' });
  expect(await state()).toEqual(['second', 'second']);
  await set({ value: 'changed', defaultValue: 'third' });
  expect(await state()).toEqual(['changed', 'third']);
  await page.$eval('x-field', (field) => field.setAttribute('value', 'attribute'));
  await set({ value: 'changed' });
  await reset();
  expect(await state()).toEqual(['attribute', 'attribute']);
});
