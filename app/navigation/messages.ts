import type { TextValues } from '../errors.ts';
import { MINUTE } from '../names.ts';
import { isSame, signature } from '../security/tokens.ts';
import type { Context } from '../server/context.ts';

export type Severity = 'info' | 'success' | 'warning' | 'error';

export interface Message {
  severity: Severity;
  /** In the user's language. */
  text: string;
  /** The field that it stands beside. If the page shows no such field, it joins the global ones. */
  field?: string | undefined;
}

const COOKIE = 'messages';
const IN_THE_DATABASE = 'stored';
const COOKIE_BYTES = 3000;
const LIFETIME = 10 * MINUTE;

/** What to tell the user. It survives a redirect, and shows once. From `ctx.messages`. */
export class Messages {
  /** Those that have not been shown yet. */
  pending: Message[] = [];
  readonly #ctx: Context;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  add(severity: Severity, text: string, values?: TextValues, field?: string): void {
    this.pending.push({ severity, text: this.#ctx.t(text, values), field });
  }

  info(text: string, values?: TextValues, field?: string): void {
    this.add('info', text, values, field);
  }

  success(text: string, values?: TextValues, field?: string): void {
    this.add('success', text, values, field);
  }

  warning(text: string, values?: TextValues, field?: string): void {
    this.add('warning', text, values, field);
  }

  error(text: string, values?: TextValues, field?: string): void {
    this.add('error', text, values, field);
  }

  /** Gives the first message of a field to whoever shows it. */
  take(field: string): Message | undefined {
    const found = this.pending.find((message) => message.field === field);
    if (found) this.pending = this.pending.filter((message) => message.field !== field);
    return found;
  }

  takeAll(): Message[] {
    return this.pending.splice(0);
  }

  /** @internal Takes those that the last reply left. */
  async receive(): Promise<void> {
    const { visit, session } = this.#ctx;
    const cookie = visit.cookie(COOKIE);
    if (!cookie) return;
    visit.deleteCookie(COOKIE);
    const [data = '', proof = ''] = cookie.split('.');
    if (data === IN_THE_DATABASE) this.pending.push(...((await session.take<Message[]>(COOKIE)) ?? []));
    else if (isSame(proof, this.#sign(data)))
      this.pending.push(...JSON.parse(Buffer.from(data, 'base64url').toString()));
  }

  /** @internal Leaves what has not been shown for the next page. */
  async passOn(): Promise<void> {
    if (!this.pending.length) return;
    const { visit, session } = this.#ctx;
    const data = Buffer.from(JSON.stringify(this.pending)).toString('base64url');
    const fits = data.length <= COOKIE_BYTES;
    if (!fits) await session.set(COOKIE, this.pending, LIFETIME);
    visit.setCookie(COOKIE, fits ? `${data}.${this.#sign(data)}` : IN_THE_DATABASE, LIFETIME);
  }

  #sign(data: string): string {
    return signature(this.#ctx.app.secret, `messages ${data}`);
  }
}
