import { setImmediate } from 'node:timers/promises';
import { type Context, Invalid, topic } from 'skinsmith/app';
import { html, toHtml } from 'skinsmith/components/server';
import { addParts, myGroups } from '../contacts.ts';
import { contact, group, importJob } from '../entities.ts';
import type { Card, Entry } from './card.ts';

export const importProgress = topic<number>('import');

const BATCH = 100;
const MOST_ROWS = 100;

/** Each batch is stored with the job's progress, so that the count is true even if the server stops. */
export async function runImport(
  ctx: Context,
  id: number,
  entries: Entry[],
  unit: 'Row {number}' | 'Card {number}',
): Promise<void> {
  const groups = new Map((await myGroups.all(ctx)).map(({ id, name }) => [name, id]));
  const report: string[] = [];
  let added = 0;
  for (let done = 0; done < entries.length; ) {
    await ctx.transaction(async () => {
      const reported = report.length;
      for (const { number, card, remark } of entries.slice(done, done + BATCH)) {
        const fault = card ? await addCard(ctx, card, groups) : ctx.t(remark ?? '');
        const words = fault ? `${ctx.t('Not imported.')} ${fault}` : remark && ctx.t(remark);
        if (words) report.push(`${ctx.t(unit, { number })}: ${words}`);
        if (!fault) added++;
        done++;
      }
      await ctx
        .store(importJob)
        .update(id, { done, added, ...(report.length > reported && { report: report.join('\n') }) });
      await importProgress.publish(ctx, done, ctx.identity.user?.id);
    });
    // SQLite never waits, so other requests would not get a turn.
    await setImmediate();
  }
}

/** Gives what is wrong, and has then stored nothing of the card. */
async function addCard(ctx: Context, card: Card, known: Map<string, number>): Promise<string | undefined> {
  const { fields, addresses, groups: names, note, ...values } = card;
  if (Math.max(fields.length, addresses.length) > MOST_ROWS) return ctx.t('app.field.tooMany', { max: MOST_ROWS });
  const groups = new Map<string, number>();
  const paragraphs = note && toHtml(note.split(/\r\n?|\n/).map((line) => html`<p>${line}</p>`));
  try {
    await ctx.transaction(async () => {
      for (const name of new Set(names))
        groups.set(name, known.get(name) ?? (await ctx.store(group).insert({ name })).id);
      const { id } = await ctx.store(contact).insert({ ...values, note: paragraphs, groups: [...groups.values()] });
      await addParts(ctx, id, { fields, addresses });
    });
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    const label = (field = ''): string => ctx.t(field.charAt(0).toUpperCase() + field.slice(1));
    return error.faults.map(({ field, text, values }) => `${label(field)}: ${ctx.t(text, values)}`).join(' ');
  }
  for (const [name, id] of groups) known.set(name, id);
  return undefined;
}
