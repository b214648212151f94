import { type SlotContent, toHtml } from 'skinsmith/components/server';
import { z } from 'zod';
import type { Context } from '../server/context.ts';
import { plainTextOf } from '../views/format.ts';

export interface Mail {
  /** Bare addresses. */
  to: string | readonly string[];
  subject: string;
  /** Written with `html`, so that values are escaped. */
  html?: SlotContent;
  /** Default: the words and links of the HTML. */
  text?: string;
  replyTo?: string;
}

/** As it waits in the outbox. */
export interface StoredMail {
  from: string | { name: string; address: string };
  to: string[];
  subject: string;
  text: string;
  html?: string;
  replyTo?: string;
}

/** The mail is a row of the action's transaction: it goes out only if that commits, and is not lost if it does. */
export async function queueMail(ctx: Context, { to, subject, html, text, replyTo }: Mail): Promise<void> {
  const { database, settings, config, outbox } = ctx.app;
  const addresses = [to].flat();
  const bad = [...addresses, ...(replyTo ? [replyTo] : [])].find((address) => !z.regexes.html5Email.test(address));
  if (bad !== undefined || !addresses.length)
    throw new TypeError(`${JSON.stringify(bad ?? '')} is not one mail address.`);
  const markup = html === undefined ? undefined : toHtml(html);
  const withLinks = markup?.replace(/<a [^<>]*?href="([^"]*)"[^<>]*>(.*?)<\/a>/gs, (_, url, words) =>
    words === url ? url : `${words} (${url})`,
  );
  const mail: StoredMail = {
    from: settings.mailFrom ?? { name: config.name, address: `no-reply@${new URL(ctx.origin).hostname}` },
    to: addresses,
    subject: subject.replace(/\s+/g, ' '),
    text: text ?? plainTextOf(withLinks ?? ''),
    ...(markup !== undefined && { html: markup }),
    ...(replyTo && { replyTo }),
  };
  const now = Date.now();
  await database.kit
    .insertInto('app_mail')
    .values({ message: JSON.stringify(mail), attempts: 0, due: now, created: now })
    .execute();
  await ctx.afterCommit(() => outbox.wake());
}
