import { expect, test } from 'vitest';
import { examplesOf, settle, stockPages } from './support.ts';

const { page, server, show, violations, lostOnAdoption, record, press, focused } = await stockPages({ hasTouch: true });

const BOARD = `
  <rich-drag-source type="person" value="7" label="Ada"><a href="#followed">Ada</a></rich-drag-source>
  <rich-drop-target label="Friends" value="f" accept="person, pet"><p>Friends</p>
    <rich-drop-target label="Files" accept="file">Files</rich-drop-target>
  </rich-drop-target>
  <rich-drop-target label="Closed" disabled>Closed</rich-drop-target>
  <rich-drop-target label="Hidden" hidden>Hidden</rich-drop-target>
  <rich-drop-target label="Bin" value="b">Bin</rich-drop-target>`;

async function board(html = BOARD, options = {}) {
  await show(html, options);
  await page.evaluate(() => {
    window.drops = [];
    addEventListener('item-drop', ({ detail }) =>
      window.drops.push(`${detail.type} ${detail.value} ${detail.targetValue}`),
    );
  });
}
const drops = () => page.evaluate(() => window.drops);
const said = () => page.textContent('.rich-drag-announcer');
const handle = page.getByRole('button', { name: 'Move Ada' });
const text = (words) => page.getByText(words, { exact: true });
const inState = async (state) => {
  await settle(page);
  return page.$$eval(`.rich-drop-target-${state}`, (all) => all.map((target) => target.ariaLabel));
};
async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
async function holdOver(locator) {
  await text('Ada').hover();
  await page.mouse.down();
  const { x, y } = await centre(locator);
  await page.mouse.move(x, y, { steps: 3 });
}

test('a mouse drops on the innermost target that accepts the type', async () => {
  await board();
  await holdOver(text('Files'));
  expect([await inState('over'), await inState('rejecting')]).toEqual([['Friends'], ['Files', 'Closed']]);
  expect(await page.isVisible('.rich-drag-indicator-accept')).toBe(true);
  await page.mouse.up();
  expect(await drops()).toEqual(['person 7 f']);
  expect(await said()).toBe('Dropped Ada on Friends.');
  expect([await inState('accepting'), await page.isVisible('.rich-drag-indicator')]).toEqual([[], false]);
});

test('a refusing target and Escape drop nothing, and only a plain click follows a link', async () => {
  await board();
  await holdOver(text('Closed'));
  await page.mouse.up();
  await holdOver(text('Bin'));
  await press('Escape');
  await text('Ada').hover();
  await page.mouse.up();
  expect([await drops(), await said(), new URL(page.url()).hash]).toEqual([[], 'Ada was not moved.', '']);
  await text('Ada').click();
  await page.waitForURL(/#followed/);
});

test('a finger drags by the handle, or taps it and then a target', async () => {
  await board();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await handle.tap();
  await text('Friends').tap();
  await touch('touchStart', await centre(handle));
  await touch('touchMove', await centre(text('Closed')));
  await touch('touchMove', await centre(text('Bin')));
  await touch('touchEnd');
  await expect.poll(drops).toEqual(['person 7 f', 'person 7 b']);
});

test('keys step through the targets that can take it, with announcements', async () => {
  await board(BOARD, { dir: 'rtl' });
  await press('Tab', 'Space');
  expect(await said()).toMatch(/^Picked up Ada\./);
  await press('ArrowLeft');
  expect(await said()).toBe('Friends, 1 of 2');
  expect(await violations()).toEqual([]);
  await press('Tab', 'ArrowDown', 'ArrowUp', 'Space');
  expect([await drops(), await said(), await focused()]).toEqual([['person 7 b'], 'Dropped Ada on Bin.', 'Move Ada']);
  await press('Enter', 'Tab', 'Escape');
  expect([await drops(), await inState('over'), await handle.getAttribute('aria-pressed')]).toEqual([
    ['person 7 b'],
    [],
    'false',
  ]);
});

test('the page can refuse a drag or a drop, or remove the source', async () => {
  await board();
  const refuseOnce = (type) =>
    page.evaluate((type) => addEventListener(type, (event) => event.preventDefault(), { once: true }), type);
  await refuseOnce('drag-start');
  await press('Tab', 'Enter');
  expect(await inState('accepting')).toEqual([]);
  await refuseOnce('item-drop');
  await press('Enter', 'Tab', 'Enter');
  expect(await said()).toBe('Ada was not moved.');
  await page.evaluate(() => addEventListener('item-drop', ({ detail }) => detail.source.remove()));
  await press('Enter', 'Tab', 'Enter');
  expect(await said()).toBe('Dropped Ada on Friends.');
  await expect.poll(focused).toBe('Friends');
});

test('an indicator shows the parameters, the state and the message of the target, which hears each step', async () => {
  await board(`<template id="card">{label}, {age} <b data-when="accept reject">{message}</b><i data-when="dragging">…</i></template>
    <rich-drag-source type="person" label="Ada" params='{"age":36}' indicator="card">Ada</rich-drag-source><p>Between</p>
    <rich-drop-target label="Files" accept="file" type-mapping='{"*":"no {type}"}' reject-cursor="help">Files</rich-drop-target>
    <rich-drop-target label="Club" type-mapping='{"person":"joins at {age}"}' accept-cursor="alias">Club</rich-drop-target>`);
  const heard = await record('drag-enter', 'drag-leave', 'item-drop', 'drop-end');
  const indicator = (state) => page.innerText(`.rich-drag-indicator-${state}`);
  const cursor = (words) => text(words).evaluate((target) => getComputedStyle(target).cursor);
  await holdOver(text('Between'));
  expect(await indicator('dragging')).toBe('Ada, 36 …');
  await text('Files').hover();
  expect([await indicator('reject'), await cursor('Files')]).toEqual(['Ada, 36 no person', 'help']);
  await text('Club').hover();
  expect([await indicator('accept'), await cursor('Club')]).toEqual(['Ada, 36 joins at 36', 'alias']);
  expect(await said()).toBe('Club, 1 of 1. joins at 36');
  await page.mouse.up();
  expect((await heard()).map(([type, { accepted = '', params }]) => `${type} ${params.age} ${accepted}`)).toEqual([
    'drag-enter 36 false',
    'drag-leave 36 false',
    'drag-enter 36 true',
    'item-drop 36 ',
    'drop-end 36 true',
  ]);
});

test('a source that leaves ends its drag', async () => {
  await board();
  await holdOver(text('Bin'));
  await page.$eval('rich-drag-source', (source) => source.remove());
  await page.mouse.up();
  expect([await drops(), await inState('over')]).toEqual([[], []]);
});

test('in a modal dialog, what is behind is out of reach', async () => {
  await board(
    '<dialog><rich-drag-source label="Ada"></rich-drag-source></dialog><rich-drop-target label="Bin">Bin</rich-drop-target>',
  );
  await page.$eval('dialog', (dialog) => dialog.showModal());
  await handle.press('Enter');
  await page.$eval('dialog', (dialog) => dialog.append(document.createElement('rich-drag-source')));
  await settle(page);
  expect(await page.textContent('dialog [aria-live]')).toBe('There is nowhere to drop Ada.');
});

test('a drag near the edge scrolls the page', async () => {
  await board(`${BOARD}<div style="height: 2000px"></div>`);
  await holdOver(text('Bin'));
  await page.mouse.move(300, 695);
  await page.waitForFunction(() => scrollY > 30);
  await page.mouse.up();
  expect(await drops()).toEqual([]);
});

test('server HTML is adopted, and the examples are accessible', async () => {
  const source = server.createDragSource({ label: 'Ada' }, { default: 'Ada' });
  const html = server.renderDropTarget({ label: 'Friends' }, { default: source });
  expect(await lostOnAdoption(html + examplesOf('drag-source') + examplesOf('drop-target'))).toEqual([]);
  expect(await violations()).toEqual([]);
});
