import { describe, expect, test } from 'vitest';
import { read } from '../support/workspace.ts';
import { form, formTools, WORD } from './inputs-support.ts';
import { shown, stockPages } from './support.ts';

const { page, dir, url, server, show, load, violations, record, press, focused, updateRegion } = await stockPages({
  skins: ['modernLight'],
});
const { submitted, value, fault, set, reset } = formTools(page);
const tool = (name) => page.click(`[data-tool=${name}]`);
const paste = (html) =>
  page.$eval(
    '[role=textbox]',
    (text, html) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', html);
      text.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    html,
  );
const becomes = (html) => expect.poll(value).toBe(html);

describe('the editor', () => {
  test('formats by key and button, undoes, and tells of one change', async () => {
    await show(form('editor', 'required maxlength="70" placeholder="Write"'));
    const heard = await record('change');
    expect(await shown(page, '.rich-editor-placeholder')).toBe('Write');
    await page.click('label');
    await press('a', 'Control+b', 'b', 'Control+b', 'Control+i', 'Control+u', 'c');
    await becomes('<p>a<strong>b</strong><em><u>c</u></em></p>');
    expect(await page.locator('[aria-pressed=true]').evaluateAll((all) => all.map((one) => one.ariaLabel))).toEqual([
      'Italic',
      'Underline',
    ]);
    await tool('bullet-list');
    await press('Enter');
    await becomes('<ul><li><p>a<strong>b</strong><em><u>c</u></em></p></li><li><p></p></li></ul>');
    expect([await fault(), await violations()]).toEqual(['This is 7 characters too long.', []]);
    while (await value()) await press('Control+z');
    expect(await page.$eval('#c', (editor) => editor.validity.valueMissing)).toBe(true);
    await press('x', 'Tab');
    expect([await heard(), await submitted()]).toEqual([[['change', '<p>x</p>']], ['n=<p>x</p>']]);
    await reset();
    expect(await shown(page, '[role=textbox]')).toBe('');
  });

  test('has a toolbar of your choice, with one stop of the Tab key', async () => {
    await show(
      form(
        'editor',
        'toolbar="format bold | align-center" toolbar-position="bottom" width="300" height="80px" value="a"',
      ),
    );
    expect(await page.$eval('[role=textbox]', (text) => [text.offsetWidth, text.offsetHeight])).toEqual([298, 80]);
    await page.click('label');
    await press('Tab');
    await page.selectOption('select', 'h2');
    await press('Tab', 'End');
    expect(await focused()).toBe('Centre');
    await press('Enter');
    await becomes('<h2 style="text-align: center;">a</h2>');
    await press('Tab', 'Tab');
    expect(await focused()).toBe('After');
  });

  test('makes links, images and tables, and refuses an address that could run', async () => {
    await show(form('editor', 'toolbar="advanced" value="<p>Site</p>"'));
    await page.click('label');
    await press('Control+a', 'Control+k');
    await page.fill('[inputmode=url]', 'javascript:alert(1)');
    await press('Enter');
    expect([await shown(page, '[role=alert]'), await violations()]).toEqual([
      'Enter an address that starts with https://',
      [],
    ]);
    await page.fill('[inputmode=url]', 'example.org/a');
    await press('Enter');
    await becomes('<p><a href="https://example.org/a">Site</a></p>');
    await tool('unlink');
    await becomes('<p>Site</p>');

    await tool('image');
    await page.fill('[inputmode=url]', 'favicon.ico');
    await page.getByLabel('Description').fill('Logo');
    await page.getByText('Apply').click();
    await becomes('<p><img src="favicon.ico" alt="Logo"></p>');

    await set({ value: '' });
    for (const name of ['table', 'remove-row', 'remove-column', 'remove-column', 'add-row']) await tool(name);
    await becomes(`<table><tbody>${'<tr><td><p></p></td></tr>'.repeat(3)}</tbody></table>`);
  });

  test('keeps through an edit all that the sanitiser allows', async () => {
    const html = [
      '<h5 dir="rtl" style="text-align: justify;"><s>a</s><sub>b</sub><sup>c</sup><code>d</code><br><a href="/x" title="X">e</a></h5>',
      '<blockquote><p><span style="color: red;"><span style="background-color: yellow;">f</span></span></p></blockquote>',
      '<pre>g\n  h</pre><hr><ol start="3"><li><p><img src="favicon.ico" alt="" title="I" width="9" height="8"></p></li></ol>',
      '<table><tbody><tr><th colspan="2"><p>j</p></th></tr><tr><td><p>k</p></td><td><p>l</p></td></tr></tbody></table>',
    ].join('');
    await show(form('editor', `value='<p>!</p>${html}'`));
    await page.click('label');
    await press('z');
    await becomes(`<p>z!</p>${html}`);
  });

  test('cleans its value, its source and what is pasted', async () => {
    await show(form('editor', 'toolbar="source"'));
    const heard = await record('content-remove');
    await set({ value: '<p onclick="a()">Hi<img src="favicon.ico" onerror="a()"></p>' });
    expect(await submitted()).toEqual(['n=<p>Hi<img src="favicon.ico"></p>']);
    expect(await heard()).toEqual([['content-remove', { removed: ['p[onclick]', 'img[onerror]'], source: 'value' }]]);
    await tool('source');
    await page.fill('textarea', '<script>a()</script>');
    expect([await value(), await page.inputValue('textarea')]).toEqual(['', '<script>a()</script>']);
    await tool('source');
    await paste(WORD.replace('First', 'First<img src="file:///C:/a.png">'));
    await becomes(
      '<p>A <strong>plan</strong></p><ol><li><p>First</p><ul><li><p>Inner</p></li></ul></li><li><p>Second</p></li></ol>',
    );
    expect(await shown(page, '.rich-editor-note')).toBe('Some pictures or media could not be pasted.');
  });

  test('is a textarea until the script comes, and keeps what was typed there', async () => {
    await show(
      `<form>${server.renderEditor({ name: 'n', label: 'Notes', value: '<p>Old</p>' }, {}, { attributes: { id: 'c' } })}</form>`,
      { defined: false },
    );
    expect(await submitted()).toEqual(['n=<p>Old</p>']);
    await page.fill('textarea', 'One\n\nTwo');
    await load();
    expect([await submitted(), await page.isVisible('[role=textbox]:focus')]).toEqual([
      ['n=<p>One</p><p>Two</p>'],
      true,
    ]);
    await set({ readonly: true });
    await press('x');
    expect(await value()).toBe('<p>One</p><p>Two</p>');
  });

  test('copies within itself, and outlasts an Ajax update and a time out of the page', async () => {
    const region = (value) =>
      `<div id="region">${server.renderEditor({ label: 'Notes', value }, {}, { attributes: { id: 'c' } })}</div>`;
    const red = (text) => `<p><span style="color: red;">${text}</span></p>`;
    await show(region(red('a')));
    await page.$eval('#c', (editor) => editor.focus());
    await press('Control+a', 'Control+x', 'Control+v', 'Control+v');
    await expect
      .poll(() =>
        page
          .locator('[role=textbox] span')
          .allInnerTexts()
          .then((all) => all.join('')),
      )
      .toBe('aa');
    const edited = await value();
    await updateRegion('region', region(red('a')));
    expect([await value(), await page.isVisible('[role=textbox]:focus')]).toEqual([edited, true]);
    await page.$eval('#c', async (editor) => {
      editor.remove();
      await new Promise((resolve) => setTimeout(resolve));
      await document.querySelector('#region').appendChild(editor).updateComplete;
    });
    await updateRegion('region', region('<p>New</p>'));
    await page.$eval('#c', (editor) => editor.focus());
    await press('x');
    await becomes('<p>xNew</p>');
  });

  test('works under Trusted Types and with no inline styles', async () => {
    const head = `<meta http-equiv="Content-Security-Policy" content="require-trusted-types-for 'script'; style-src 'self'; trusted-types skinsmith ProseMirrorClipboard">`;
    await show(form('editor', `value='<p style="text-align: right;">a</p>'`), { head });
    await page.click('label');
    await paste('<b>b</b>');
    await becomes('<p style="text-align: right;"><strong>b</strong>a</p>');
    expect(await page.$eval('[role=textbox] p', (line) => getComputedStyle(line).textAlign)).toBe('right');
  });

  test('loads its engine only on a page that shows one, and never on a server', async () => {
    const hasEngine = async () => {
      const files = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      return files.some((file) => file.endsWith('.js') && read(dir, file.slice(url.length)).includes('ProseMirror'));
    };
    await show('');
    expect([await hasEngine(), read(dir, 'lib/server.js').includes('ProseMirror')]).toEqual([false, false]);
    await page.evaluate(() => document.body.appendChild(document.createElement('rich-editor')).updateComplete);
    expect(await hasEngine()).toBe(true);
  });
});
