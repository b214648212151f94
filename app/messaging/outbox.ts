import { sql } from 'kysely';
import { DAY, MINUTE } from '../names.ts';
import type { Application } from '../server/application.ts';
import type { StoredMail } from './mail.ts';

/** Another process may take a mail that one has held this long. */
const LEASE = 10 * MINUTE;
const NEVER = Number.MAX_SAFE_INTEGER;
const MOST_ATTEMPTS = 15;

/** Mail that has not gone out yet. Without `SMTP_URL`, that is all of it. */
export class Outbox {
  readonly #app: Application;

  constructor(app: Application) {
    this.#app = app;
  }

  /** The newest first. */
  async list(): Promise<(StoredMail & { created: number })[]> {
    const rows = await this.#app.database.kit
      .selectFrom('app_mail')
      .selectAll()
      .orderBy('id', 'desc')
      .limit(200)
      .execute();
    return rows.map(({ message, created }) => ({ ...JSON.parse(message), created }));
  }

  wake(): void {
    if (this.#app.settings.smtpUrl) this.#app.detach(() => this.deliver());
  }

  async deliver(): Promise<void> {
    const { settings, database } = this.#app;
    if (!settings.smtpUrl) return;
    for (let mail = await this.#claim(); mail; mail = await this.#claim()) {
      try {
        const { createTransport } = await import('nodemailer');
        await createTransport(settings.smtpUrl).sendMail(JSON.parse(mail.message));
        await database.kit.deleteFrom('app_mail').where('id', '=', mail.id).execute();
      } catch (error) {
        const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
        const isFinal = mail.attempts >= MOST_ATTEMPTS || (responseCode >= 500 && command === 'RCPT TO');
        const due = isFinal ? NEVER : Date.now() + Math.min(2 ** (mail.attempts - 1) * MINUTE, DAY / 4);
        await database.kit.updateTable('app_mail').set({ due }).where('id', '=', mail.id).execute();
        const fate = isFinal ? 'stays in the outbox' : 'will be tried again';
        this.#app.report(new Error(`Mail ${mail.id} was not sent, and ${fate}.`, { cause: error }));
      }
    }
  }

  #claim(): Promise<{ id: number; message: string; attempts: number } | undefined> {
    const { kit } = this.#app.database;
    const now = Date.now();
    return kit
      .updateTable('app_mail')
      .set({ due: now + LEASE, attempts: sql`attempts + 1` })
      .where('id', '=', kit.selectFrom('app_mail').select('id').where('due', '<=', now).orderBy('id').limit(1))
      .where('due', '<=', now)
      .returning(['id', 'message', 'attempts'])
      .executeTakeFirst();
  }
}
