import { parse, serialize } from 'hono/utils/cookie';
import { DAY } from '../names.ts';
import { randomToken, signature } from '../security/tokens.ts';
import type { Application } from './application.ts';

export interface Arrival {
  url: URL;
  method: string;
  header(name: string): string | undefined;
  /** The address that the connection comes from. */
  peer?: string | undefined;
}

/** The request's address, headers and cookies. From `ctx.visit`. */
export class Visit {
  readonly url: URL;
  readonly method: string;
  readonly header: Arrival['header'];
  /** @internal The `Set-Cookie` headers of the reply, by name. */
  readonly newCookies = new Map<string, string>();
  readonly #app: Application;
  readonly #cookies: Record<string, string | undefined>;
  readonly #peer: string;
  #csrfToken: string | undefined;

  constructor(app: Application, { url, method, header, peer = 'unknown' }: Arrival) {
    this.#app = app;
    this.url = url;
    this.method = method;
    this.header = header;
    this.#peer = peer;
    this.#cookies = parse(header('cookie') ?? '');
  }

  /** The client's IP address. `X-Forwarded-For` counts only as far as `TRUST_PROXY` says. */
  get address(): string {
    const { proxies } = this.#app.settings;
    return (proxies && this.header('x-forwarded-for')?.split(',').at(-proxies)?.trim()) || this.#peer;
  }

  /** Whether `rich-ajax` sent the request. */
  get isAjax(): boolean {
    return this.header('rich-regions') !== undefined || this.header('rich-validate') !== undefined;
  }

  /** What the browser says of the page that sent the request: `undefined` if it says nothing. */
  get isFromOwnPage(): boolean | undefined {
    const [site, origin] = [this.header('sec-fetch-site'), this.header('origin')];
    if (site) return site === 'same-origin' || site === 'none';
    return origin
      ? origin === this.#app.settings.url || origin.replace(/^https?:\/\//, '') === this.url.host
      : undefined;
  }

  /** Names this browser until it closes or logs out. Conversations and CSRF tokens belong to it. */
  get browser(): string {
    const id = this.cookie('browser') ?? '';
    return /^[\w-]{32}$/.test(id) ? id : this.renewBrowser();
  }

  get csrfToken(): string {
    this.#csrfToken ??= signature(this.#app.secret, `csrf ${this.browser}`);
    return this.#csrfToken;
  }

  /** @internal */
  renewBrowser(): string {
    const id = randomToken();
    this.setCookie('browser', id);
    this.#csrfToken = undefined;
    return id;
  }

  cookie(name: string): string | undefined {
    return this.#cookies[this.#fullName(name)];
  }

  /** Out of scripts' and other sites' reach. Without a lifetime, in milliseconds, it goes when the browser closes. */
  setCookie(name: string, value: string, lifetime?: number): void {
    const full = this.#fullName(name);
    const age = lifetime === undefined ? {} : { maxAge: Math.floor(Math.min(lifetime, 400 * DAY) / 1000) };
    const options = { path: '/', httpOnly: true, sameSite: 'Lax', secure: this.#isSecure, ...age } as const;
    this.newCookies.set(full, serialize(full, value, options));
    this.#cookies[full] = value || undefined;
  }

  deleteCookie(name: string): void {
    this.setCookie(name, '', 0);
  }

  get #isSecure(): boolean {
    return this.#app.settings.url?.startsWith('https:') ?? false;
  }

  #fullName(name: string): string {
    return `${this.#isSecure ? '__Host-' : ''}app_${name}`;
  }
}
