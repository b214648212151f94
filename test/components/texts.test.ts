import { describe, expect, test, vi } from 'vitest';
import { addTexts, textsIn } from '../../components/dist/texts.js';
import { GALLERY } from './examples.ts';
import { manifest, settle, stockPages } from './support.ts';

const { page, url, server, show } = await stockPages({ skins: ['modernLight'] });
const LANGUAGES = ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pt', 'ru', 'zh'];

const flat = (lang) =>
  Object.entries(textsIn(lang)).flatMap(([component, table]) =>
    Object.entries(table).map(([key, text]) => ({
      name: `${component}.${key}`,
      key,
      forms: typeof text === 'string' ? { other: text } : text,
    })),
  );
const ENGLISH = flat('en');
const holesIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
const labelsIn = (html) => Array.from(html.matchAll(/aria-label="([^"]*)/g), ([, label]) => label);
const spinner = (lang, properties = {}) => labelsIn(server.renderInputNumberSpinner(properties, {}, { lang }));

describe('the tables', () => {
  test('have every text that a property has as its default', () => {
    const defaults = manifest.components.flatMap(({ name, properties }) =>
      properties
        .filter(
          (one) =>
            /(?:[lL]abel|Message|Text|Caption|placeholder)$/.test(one.name) &&
            /(?:^|\s)[a-z]{2}/i.test(one.default ?? ''),
        )
        .map((one) => ({ name: `${name}.${one.name}`, key: one.name, text: one.default })),
    );
    const isMissing = ({ key, text }) => !ENGLISH.some((one) => one.key === key && one.forms.other === text);
    expect(defaults.length).toBeGreaterThan(50);
    expect(defaults.filter(isMissing).map(({ name }) => name)).toEqual([]);
  });

  test.each(LANGUAGES)('in %s have the holes of the English, and only plural forms that it has', (lang) => {
    const { pluralCategories } = new Intl.PluralRules(lang).resolvedOptions();
    const isWrong = ({ forms }, index) =>
      holesIn(forms.other) !== holesIn(ENGLISH[index].forms.other) ||
      Object.keys(forms).some((form) => !pluralCategories.includes(form));
    expect(flat(lang).filter(isWrong)).toEqual([]);
  });
});

describe('on a server', () => {
  test('the language is that of the page, or of a component around', () => {
    expect(['it', 'DE_ch', 'ja-JP', 'tlh', 'no such', 'constructor'].map((lang) => spinner(lang)[0])).toEqual([
      ...['Aumenta', 'Erhöhen', '増やす'],
      ...['Increase', 'Increase', 'Increase'],
    ]);
    const inner = { default: server.createInputNumberSpinner() };
    expect(labelsIn(server.renderPanel({}, inner, { lang: 'de', attributes: { lang: 'fr' } }))).toEqual([
      'Augmenter',
      'Diminuer',
    ]);
    expect(spinner('de', { increaseLabel: 'More' })).toEqual(['More', 'Verringern']);
  });

  test('added texts go before the built-in ones, and have plurals', () => {
    addTexts('de-AT', { 'input-number-spinner': { increaseLabel: 'Mehr' } });
    expect([spinner('de-AT'), spinner('de')[0]]).toEqual([['Mehr', 'Verringern'], 'Erhöhen']);
    addTexts('pl', {
      'star-rating': { valueLabel: { one: '{value} gwiazdka', few: '{value} gwiazdki', other: '{value} gwiazdek' } },
    });
    expect(labelsIn(server.renderStarRating({}, {}, { lang: 'pl' }))).toEqual([
      '1 gwiazdka',
      '2 gwiazdki',
      '3 gwiazdki',
      '4 gwiazdki',
      '5 gwiazdek',
    ]);
  });

  test('texts of the wrong shape are refused, and a misspelt key is reported', () => {
    expect(() => addTexts('Polish!', {})).toThrow('not a language tag');
    expect(() => addTexts('sv', { todayLabel: 'Idag' })).toThrow('"todayLabel" is not a component');
    expect(() => addTexts('sv', { 'rich-calendar': {} })).toThrow('without the prefix');
    expect(() => addTexts('sv', { calendar: { todayLabel: { one: 'Idag' } } })).toThrow(
      'calendar.todayLabel is not a text',
    );
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    addTexts('sv', { calendar: { today: 'Idag' } });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"calendar" has no text "today".*todayLabel/)]]);
    warn.mockRestore();
  });
});

describe('in a page', () => {
  const names = () => settle(page).then(() => page.$$eval('button', (all) => all.map(({ ariaLabel }) => ariaLabel)));

  test('texts follow a change of lang and added texts, and yield to an attribute', async () => {
    const attributes = ['', 'increase-label="Increase" lang="it"'];
    await show(attributes.map((own) => `<rich-input-number-spinner ${own}></rich-input-number-spinner>`).join(''), {
      lang: 'ar',
    });
    expect(await names()).toEqual(['زيادة', 'إنقاص', 'Increase', 'Diminuisci']);
    await page.$eval('html', (html) => html.setAttribute('lang', 'fi'));
    expect((await names()).slice(0, 2)).toEqual(['Increase', 'Decrease']);
    await page.evaluate(
      `import('${url}lib/texts.js').then(({ addTexts }) => addTexts('fi', { 'input-number-spinner': { increaseLabel: 'Lisää' } }))`,
    );
    expect((await names()).slice(0, 2)).toEqual(['Lisää', 'Decrease']);
  });

  test('no example has English that it was not given', async () => {
    await show(GALLERY, { lang: 'ja' });
    const shown = await page.evaluate(() => {
      const named = ['aria-label', 'title', 'placeholder', 'aria-roledescription', 'aria-description'];
      const all = [...document.querySelectorAll('main [class*="rich-"]')];
      const own = (element) => [...element.childNodes].map((node) => (node.nodeType === 3 ? node.data : ''));
      return all.flatMap((element) => [...named.map((name) => element.getAttribute(name) ?? ''), ...own(element)]);
    });
    const words = new Set(shown.join(' ').match(/\b[A-Z]?[a-z]{3,}\b/g));
    expect(words.size).toBeGreaterThan(100);
    expect([...words].filter((word) => word !== 'yyyy' && !GALLERY.includes(word))).toEqual([]);
  });
});
