import { settle } from './support.ts';

/** What the tests of the data components share. `subject` is the selector of the element under test. */
export function dataHelpers(page, subject) {
  const centreOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  return {
    texts: (selector) => settle(page).then(() => page.locator(selector).allInnerTexts()),
    get: (name) => settle(page).then(() => page.$eval(subject, (element, name) => element[name], name)),
    /** Runs a function on the element, and lets the page render. */
    run: (action, argument) => page.$eval(subject, action, argument).finally(() => settle(page)),
    button: (name) => page.getByRole('button', { name, exact: true }),
    text: (words) => page.getByText(words, { exact: true }),
    cancel: (type) =>
      page.evaluate(
        (type) => addEventListener(type, (event) => event.preventDefault(), { capture: true, once: true }),
        type,
      ),
    /** The name or the text of what has the focus, in either slot mode. */
    async focused() {
      await settle(page);
      return page.$eval(subject, ({ shadowRoot }) => {
        const { ariaLabel, textContent } = shadowRoot?.activeElement ?? document.activeElement;
        return ariaLabel ?? textContent.replace(/\s+/g, ' ').trim();
      });
    },
    said: () => page.textContent('.rich-drag-announcer'),
    /** Presses on one element and moves to another, or by `[x, y]`. The button stays down. */
    async hold(from, to, [right, down] = [0, 0]) {
      await page.mouse.move(...(await centreOf(from)));
      await page.mouse.down();
      const [x, y] = await centreOf(to);
      await page.mouse.move(x + right, y + down, { steps: 3 });
    },
  };
}
