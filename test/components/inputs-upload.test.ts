import { createServer } from 'node:http';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { form, formTools } from './inputs-support.ts';
import { settle, stockPages } from './support.ts';

const { page, show, violations, record, press, focused } = await stockPages({ skins: ['modernLight'] });
const { submitted, fault, reset } = formTools(page);

/** The posts that have arrived whole. Each waits for its test to answer it. */
const posts = [];
const receiver = createServer(async (request, response) => {
  response.setHeader('access-control-allow-origin', '*');
  response.setHeader('access-control-allow-headers', '*');
  if (request.method === 'OPTIONS') return response.end();
  const body = await new Response(request, { headers: { 'content-type': request.headers['content-type'] } }).formData();
  const answer = (status, text) => response.writeHead(status).end(text);
  posts.push({ file: body.get('n'), token: request.headers['x-token'], response, answer });
});
await new Promise((resolve) => receiver.listen(0, '127.0.0.1', resolve));
const url = `http://127.0.0.1:${receiver.address().port}/files`;
beforeEach(() => void posts.splice(0));
afterAll(() => {
  receiver.closeAllConnections();
  receiver.close();
});

const file = (name, size = 10, mimeType = 'text/plain') => ({ name, mimeType, buffer: Buffer.alloc(size, 'x') });
const choose = (...files) => page.setInputFiles('[type=file]', files);
const arrived = (count) => vi.waitFor(() => expect(posts).toHaveLength(count), { timeout: 10_000 });
const states = () => settle(page).then(() => page.locator('.rich-fileupload-state').allInnerTexts());

test('files are chosen and removed by keyboard, go with the form, and are reset', async () => {
  await show(form('file-upload', 'multiple required'));
  expect(await fault()).not.toBe('');
  await page.click('label');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), settle(page).then(() => press('Enter'))]);
  await chooser.setFiles([file('a.txt'), file('b.txt')]);
  await page.waitForSelector('li');
  expect([await submitted(), await fault()]).toEqual([['n=a.txt', 'n=b.txt'], '']);
  await press('Tab', 'Tab', 'Enter');
  expect([await submitted(), await focused()]).toEqual([['n=b.txt'], 'Add…']);
  await reset();
  expect([await submitted(), await states()]).toEqual([[], []]);
});

test('a file of the wrong type, too large or one too many is refused with the reason', async () => {
  await show(form('file-upload', 'multiple accept=".TXT, image/*" max-size="2000" max-files="2"'));
  const heard = await record('file-reject');
  await choose(
    file('a.txt', 2000),
    file('b.pdf', 10, 'application/pdf'),
    file('c.txt', 2001),
    file('d.png', 10, 'image/png'),
    file('e.txt'),
  );
  expect(await states()).toEqual([
    '2 kB',
    '10 bytes · This type of file is not allowed',
    '2 kB · Larger than 2 kB',
    '10 bytes',
    '10 bytes · Too many files: the limit is 2',
  ]);
  expect((await heard()).map(([, { reason }]) => reason)).toEqual(['type', 'size', 'count']);
  expect([await submitted(), await violations()]).toEqual([['n=a.txt', 'n=d.png'], []]);
});

test('a dropped file replaces the last, unless it is refused or the fieldset is disabled', async () => {
  await show(form('file-upload', 'accept=".txt"'));
  const drop = async (name) => {
    const dataTransfer = await page.evaluateHandle((name) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['x'], name));
      return transfer;
    }, name);
    await page.dispatchEvent('.rich-fileupload-list-overflow', 'drop', { dataTransfer });
  };
  for (const name of ['a.txt', 'b.txt', 'c.exe']) await drop(name);
  expect(await submitted()).toEqual(['n=b.txt']);
  await page.$eval('fieldset', (fieldset) => fieldset.toggleAttribute('disabled'));
  await drop('d.txt');
  expect(await page.$eval('#c', ({ value }) => value.map(({ name }) => name))).toEqual(['b.txt']);
});

test('an upload shows progress, holds the form back, and gives it the reply', async () => {
  await show(form('file-upload', `url="${url}" headers='{"X-Token":"t1"}'`));
  await choose(file('a.txt', 200_000));
  expect(await fault()).toBe('Upload or remove these files first.');
  await page.getByRole('button', { name: 'Upload' }).click();
  await arrived(1);
  expect([posts[0].file.name, posts[0].file.size, posts[0].token]).toEqual(['a.txt', 200_000, 't1']);
  await page.waitForSelector('progress[value="1"]');
  expect([await states(), await violations()]).toEqual([['200 kB · 100%'], []]);
  posts[0].answer(201, 'id-7');
  await page.waitForSelector('.rich-fileupload-done');
  expect([await submitted(), await fault(), await focused()]).toEqual([['n=id-7'], '', 'Add…']);
});

test('an upload can be stopped, and one that failed can be tried again', async () => {
  await show(form('file-upload', `url="${url}" auto`));
  await choose(file('a.txt'));
  await arrived(1);
  await page.getByRole('button', { name: 'Stop' }).click();
  await vi.waitFor(() => expect(posts[0].response.destroyed).toBe(true));
  await press('Enter');
  await arrived(2);
  posts[1].answer(500, 'full');
  await page.waitForSelector('.rich-fileupload-failed');
  expect([await states(), await submitted()]).toEqual([['10 bytes · The upload failed'], []]);
  expect(page.problems.splice(0)).toEqual([`failed: ${url}`]);
  await press('Enter');
  await arrived(3);
  posts[2].answer(200, 'id-8');
  await page.waitForSelector('.rich-fileupload-done');
});

test('an uploader gets three files at a time, and a reset aborts it', async () => {
  await show(form('file-upload', 'multiple auto'));
  await page.$eval('#c', (control) => {
    window.calls = [];
    control.uploader = ({ onProgress }, signal) =>
      new Promise((resolve) => calls.push({ onProgress, signal, resolve }));
  });
  await choose(...['a', 'b', 'c', 'd', 'e'].map((name) => file(name)));
  await page.evaluate(() => [calls[0].resolve('one'), calls[1].onProgress(0.4)]);
  expect((await states()).map((state) => state.split(' · ')[1])).toEqual(['Uploaded', '40%', '0%', '0%', undefined]);
  await reset();
  await settle(page);
  expect(await page.evaluate(() => calls.slice(1).map(({ signal }) => signal.aborted))).toEqual([true, true, true]);
});

test('each file can be held back, one event follows the last, and autoclear keeps the replies', async () => {
  await show(form('file-upload', 'multiple auto autoclear'));
  await page.$eval('#c', (control) => {
    window.ends = [];
    control.uploader = async ({ file }) => (file.name === 'bad' ? Promise.reject('down') : `id-${file.name}`);
    control.addEventListener('upload-start', (event) => event.detail.file.name === 'held' && event.preventDefault());
    control.addEventListener('upload-end', ({ detail }) =>
      ends.push(Object.values(detail).map((files) => files.map(({ name }) => name))),
    );
  });
  await choose(...['a', 'held', 'bad', 'b', 'c', 'd'].map((name) => file(name)));
  await expect.poll(() => page.evaluate('ends')).toEqual([[['a', 'b', 'c', 'd'], ['bad']]]);
  expect(await page.locator('.rich-fileupload-name').allInnerTexts()).toEqual(['held', 'bad']);
  expect(await submitted()).toEqual(['n=id-a', 'n=id-b', 'n=id-c', 'n=id-d']);
});
