// What every form control must do. All of them stand on one page, and each test names those that fail.
import { describe, expect, test } from 'vitest';
import { IS_FIREFOX } from '../support/browser.ts';
import { manifest, SLOT_MODES, settle, stockPages } from './support.ts';

const { page, show, load } = await stockPages({ skins: ['modernLight'] });

const ABC = `options='["a","b","c"]'`;
/** Each has two values. `isNeverEmpty` marks those that have one whatever they are given. */
const SAMPLES = [
  { name: 'autocomplete', values: ['Bern', 'Oslo'] },
  { name: 'autocomplete', attributes: `strict ${ABC}`, values: ['a', 'b'] },
  { name: 'calendar', values: ['2027-03-17', '2028-02-29'] },
  { name: 'calendar', attributes: 'inline', values: ['2027-03-17', '2028-02-29'] },
  { name: 'calendar', attributes: 'show-time show-input="false"', values: ['2027-03-17T09:30', '2028-02-29T00:00'] },
  { name: 'color-picker', values: ['#112233', '#aabbcc'] },
  { name: 'data-filter-slider', values: [40, 60] },
  {
    name: 'date-range',
    values: [
      ['2027-03-01', '2027-03-05'],
      ['2028-02-28', '2028-02-29'],
    ],
  },
  { name: 'editor', values: ['<p>One</p>', '<p><em>Two</em></p>'] },
  // No attribute holds a file, and no browser restores one.
  { name: 'file-upload', values: [[], ['b.txt']], isFiles: true },
  { name: 'inplace-input', values: ['One', 'Two'] },
  { name: 'inplace-select', attributes: ABC, values: ['a', 'b'] },
  { name: 'input-number-slider', values: [40, 60], isNeverEmpty: true },
  { name: 'input-number-spinner', values: [4, 0] },
  { name: 'multi-select', attributes: ABC, values: [['a'], ['c', 'b']] },
  {
    name: 'ordering-list',
    attributes: ABC,
    values: [
      ['b', 'a', 'c'],
      ['c', 'b', 'a'],
    ],
    isNeverEmpty: true,
  },
  { name: 'pick-list', attributes: ABC, values: [['a'], ['c', 'b']] },
  { name: 'select', attributes: `placeholder="Pick" ${ABC}`, values: ['a', 'b'] },
  { name: 'star-rating', values: [3, 5] },
].map((sample, index) => ({ attributes: '', ...sample, id: `${sample.name}-${index}` }));

const FORM = `<form><fieldset>${SAMPLES.map(({ name, id, attributes, values: [first] }) => {
  const value = typeof first === 'string' ? first : JSON.stringify(first);
  return `<div><label for="${id}">Field ${id}</label> <rich-${name} id="${id}" name="${id}" value='${value}' required ${attributes}></rich-${name}></div>`;
}).join('')}</fieldset></form>`;

const byId = (make, samples = SAMPLES) => Object.fromEntries(samples.map((sample) => [sample.id, make(sample)]));
const entries = (at, samples = SAMPLES) => byId(({ values }) => [values[at]].flat().map(String), samples);

/** Runs a function in the page for each control, and gives the results by id. */
async function ask(question, samples = SAMPLES) {
  await settle(page);
  const script = `Object.fromEntries(${JSON.stringify(samples)}.map((one) => [one.id, (${question})(document.getElementById(one.id), one)]))`;
  return page.evaluate(script);
}

const submitted = (samples = SAMPLES) =>
  ask((control) => new FormData(control.form).getAll(control.id).map((item) => item.name ?? item), samples);
const values = () =>
  ask((control) => (control.value?.map ? control.value.map((item) => item.name ?? item) : control.value));
const setSecond = () =>
  ask((control, { values: [, second], isFiles }) => {
    control.value = isFiles ? second.map((name) => new File(['x'], name)) : second;
    return new FormData(control.form).getAll(control.id).length > 0;
  });
const faults = (samples = SAMPLES) =>
  ask((control) => ['valid', 'valueMissing', 'customError'].filter((flag) => control.validity[flag]).join(), samples);

test('every form-associated component has a sample', () => {
  const controls = manifest.components.filter(({ formAssociated }) => formAssociated).map(({ name }) => name);
  expect([...new Set(SAMPLES.map(({ name }) => name))].sort()).toEqual(controls.sort());
});

describe.each(SLOT_MODES)('every form control, from the entry %s,', (entry) => {
  test('submits its value, takes another at once and with no event, and is reset', async () => {
    await show(FORM, { entry });
    expect([await values(), await submitted()]).toEqual([byId(({ values }) => values[0]), entries(0)]);
    const heard = await page.evaluateHandle(() => {
      const heard = [];
      for (const type of ['input', 'change']) document.addEventListener(type, ({ target }) => heard.push(target.id));
      return heard;
    });
    expect(await setSecond()).toEqual(byId(() => true));
    expect([await values(), await submitted()]).toEqual([byId(({ values }) => values[1]), entries(1)]);
    expect(await faults()).toEqual(byId(() => 'valid'));
    await page.$eval('form', (form) => form.reset());
    expect([await values(), await submitted()]).toEqual([byId(({ values }) => values[0]), entries(0)]);
    expect(await heard.jsonValue()).toEqual([]);
  });

  test('that has no value has none after Back either', async () => {
    const tags = [...new Set(SAMPLES.map(({ name }) => name))].map(
      (name) => `<rich-${name} name="${name}"></rich-${name}>`,
    );
    const held = () =>
      page.$$eval('form > *', (all) => all.map(({ name, value }) => `${name}: ${JSON.stringify(value)}`));
    await show(`<form>${tags.join('')}</form>`, { entry });
    const before = await held();
    await show('Another page', { defined: false });
    await page.goBack();
    await load(entry);
    expect(await held()).toEqual(before);
  });

  test('is restored after Back', async () => {
    await show(FORM, { entry });
    await setSecond();
    await settle(page);
    await show('Another page', { defined: false });
    await page.goBack();
    await load(entry);
    const kept = SAMPLES.filter(({ isFiles }) => !isFiles);
    const [restored, first, second] = [await submitted(kept), entries(0, kept), entries(1, kept)];
    // Firefox loses the state of some controls that are defined late, but none may get another's.
    const lost = Object.entries(first).filter(([name, value]) => IS_FIREFOX && `${restored[name]}` === `${value}`);
    expect(restored).toEqual({ ...second, ...Object.fromEntries(lost) });
    expect(lost.length).toBeLessThan(kept.length / 2);
    await page.$eval('form', (form) => form.reset());
    expect(await submitted()).toEqual(entries(0));
  });

  test('holds the form back while it is required and empty, or has a custom fault', async () => {
    await show(FORM, { entry });
    await ask((control) => void Object.assign(control, { value: null }));
    expect(await faults()).toEqual(byId(({ isNeverEmpty }) => (isNeverEmpty ? 'valid' : 'valueMissing')));
    await ask((control) => void Object.assign(control, { required: false }));
    expect(await faults()).toEqual(byId(() => 'valid'));

    await ask((control) => control.setCustomValidity('Taken'));
    expect(await ask((control) => [control.checkValidity(), control.validationMessage])).toEqual(
      byId(() => [false, 'Taken']),
    );
    for (const { id } of SAMPLES) expect(await page.locator(`#${id} [aria-invalid=true]`).count(), id).toBe(1);
    await ask((control) => control.setCustomValidity(''));
    expect(await page.$eval('form', (form) => form.checkValidity())).toBe(true);
  });

  test.skipIf(IS_FIREFOX)('is named by its label, which gives it the focus', async () => {
    await show(FORM, { entry });
    const focused = await ask((control) => {
      control.labels[0].click();
      return control.matches(':focus-within');
    });
    expect(focused).toEqual(byId(() => true));
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const names = nodes.filter(({ role }) => !/Text/.test(role?.value)).map(({ name }) => name?.value);
    expect(SAMPLES.map(({ id }) => `Field ${id}`).filter((name) => !names.includes(name))).toEqual([]);
  });

  test('is left out, and has nothing to operate, in a disabled fieldset', async () => {
    await show(FORM, { entry });
    await page.$eval('fieldset', (fieldset) => fieldset.toggleAttribute('disabled'));
    expect(await submitted()).toEqual(byId(() => []));
    const operable = await page
      .locator(
        'fieldset :is(:is(input, select, textarea, button):enabled, [tabindex="0"]:not(:disabled), [contenteditable=true])',
      )
      .evaluateAll((all) => all.map((one) => one.cloneNode().outerHTML));
    expect(operable).toEqual([]);
    await page.$eval('fieldset', (fieldset) => fieldset.toggleAttribute('disabled'));
    expect(await submitted()).toEqual(entries(0));
  });
});
