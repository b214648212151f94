import { afterEach } from 'vitest';
import { stockPages } from './support.ts';

/** The stock pages, with a server at `/app` that holds each request until the test answers it. */
export async function ajaxPages() {
  const pages = await stockPages({ skins: ['modernLight'] });
  const arrived = [];
  const waiting = [];
  afterEach(() => arrived.splice(0));
  await pages.page.route(`${pages.url}app**`, (route) => {
    const request = route.request();
    const one = {
      line: `${request.method()} ${request.url().slice(pages.url.length - 1)}`,
      body: request.postData(),
      headers: request.headers(),
      answer: (body, more = {}) => route.fulfill({ body, contentType: 'text/html', ...more }),
      fail: () => route.abort(),
    };
    if (waiting.length) waiting.shift()(one);
    else arrived.push(one);
  });
  const next = async () => arrived.shift() ?? new Promise((resolve) => waiting.push(resolve));

  /** Answers a request, and waits until the page is done with it. */
  async function reply(request, body, more) {
    const ended = await pages.page.evaluateHandle(() => ({
      promise: new Promise((resolve) =>
        document.addEventListener('request-end', () => setTimeout(resolve), { once: true }),
      ),
    }));
    await request.answer(body, more);
    await ended.evaluate(({ promise }) => promise);
    // The test asked for this status.
    if (more?.status >= 400) pages.page.problems.pop();
  }

  /** The requests that have come and that the test has not taken, after time for any that are due. */
  const others = () => pages.page.waitForTimeout(200).then(() => arrived.map(({ line }) => line));
  return { ...pages, next, reply, others };
}
