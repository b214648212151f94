import { plainTextOf } from '../views/format.ts';

export type FormValues = Record<string, string | number | boolean | File | readonly (string | number | File)[] | null>;

/** What a browser would show once all redirects have been followed. */
export interface Shown {
  status: number;
  /** The path and query. */
  url: string;
  headers: Headers;
  html: string;
  /** The words of the page's `<main>`, or of the whole reply. */
  text: string;
}

const MOST_REDIRECTS = 10;

const attribute = (tag: string, name: string): string | undefined => {
  const [, value] = new RegExp(`\\s${name}="([^"]*)"`).exec(tag) ?? [];
  return value === undefined ? undefined : plainTextOf(value);
};

/**
 * A browser without script: it keeps cookies, follows redirects and submits forms.
 *
 * @example
 * ```ts
 * import { Visitor } from 'skinsmith/app';
 *
 * const visitor = new Visitor('http://127.0.0.1:3000');
 * await visitor.open('/login');
 * const { url } = await visitor.submit('login', { username: 'sample', password: 'correct horse' });
 * ```
 */
export class Visitor {
  /** The last page. */
  page: Shown | undefined;
  readonly cookies = new Map<string, string>();
  /** Sent with each request. */
  readonly headers: Record<string, string> = {};
  readonly #origin: string;
  readonly #fetch: (request: Request) => Promise<Response>;

  constructor(origin: string, send: (request: Request) => Promise<Response> = fetch) {
    this.#origin = origin;
    this.#fetch = send;
  }

  /** One request with the cookies, whose redirect is not followed. */
  async request(path: string, init: RequestInit = {}): Promise<Response> {
    const cookie = Array.from(this.cookies, ([name, value]) => `${name}=${value}`).join('; ');
    const headers = { cookie, ...this.headers, ...(init.headers as Record<string, string>) };
    const response = await this.#fetch(new Request(this.#origin + path, { ...init, headers, redirect: 'manual' }));
    for (const header of response.headers.getSetCookie()) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(header) ?? [];
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** A redirect to another site is not followed. */
  async open(path: string, init: RequestInit = {}): Promise<Shown> {
    let [url, response] = [path, await this.request(path, init)];
    for (let count = 0; response.headers.get('location')?.startsWith('/'); count++) {
      if (count === MOST_REDIRECTS) throw new Error(`${path} redirects without end.`);
      url = response.headers.get('location') ?? '';
      response = await this.request(url, { headers: init.headers ?? {} });
    }
    const html = await response.text();
    const main = /<main\b.*<\/main>/s.exec(html)?.[0] ?? html;
    const text = plainTextOf(main.replace(/<\/(t[dh]|d[dt]|label|a|button)>/g, '$& '));
    this.page = { status: response.status, url, headers: response.headers, html, text };
    return this.page;
  }

  /**
   * Presses the button of an action, on the last page or on `from`. It sends the form's hidden inputs and `values`:
   * give every field that should not be empty.
   */
  submit(action: string, values: FormValues = {}, { from = this.page, headers = {} } = {}): Promise<Shown> {
    const forms = from?.html.match(/<form\b.*?<\/form>/gs) ?? [];
    const actionsOf = (form: string): (string | undefined)[] =>
      (form.match(/<button\b[^>]*name="_action"[^>]*>/g) ?? []).map((tag) => attribute(tag, 'value'));
    const form = forms.find((one) => actionsOf(one).includes(action));
    if (!form)
      throw new Error(`${from?.url} has no button for "${action}", but: ${forms.flatMap(actionsOf).join(', ')}.`);
    const body = new FormData();
    for (const tag of form.match(/<input type="hidden"[^>]*>/g) ?? []) {
      const name = attribute(tag, 'name') ?? '';
      if (!(name in values)) body.append(name, attribute(tag, 'value') ?? '');
    }
    for (const [name, given] of Object.entries({ _action: action, ...values })) {
      for (const value of [given ?? []].flat() as unknown[])
        body.append(name, value instanceof File ? value : String(value));
    }
    const hasFiles = [...body.values()].some((value) => value instanceof File);
    const init = { method: 'POST', headers, body: hasFiles ? body : new URLSearchParams(body as never) };
    return this.open(attribute(form, 'action') ?? '', init);
  }
}
