import type { Context } from 'skinsmith/app';
import { loadParts, myContacts } from '../contacts.ts';
import { contact } from '../entities.ts';
import type { Card } from './card.ts';

/** A stored note is sanitised HTML, in which only these characters are escaped. */
const plainText = (note: string): string =>
  note
    .replace(/<br>|<\/(p|h\d|pre|tr)>/g, '\n')
    .replace(/<("[^"]*"|[^">])*>/g, '')
    .replace(/&(#x3C|lt);/g, '<')
    .replace(/&gt;/g, '>')
    .replace(/&(#x26|amp);/g, '&')
    .trim();

/** The user's contacts, or those of one group, a thousand at a time. */
export async function* cardsOf(ctx: Context, group: number | null): AsyncGenerator<Card> {
  for await (const rows of myContacts.batches(ctx, { group })) {
    const parts = await loadParts(
      ctx,
      rows.map(({ id }) => id),
    );
    const groups = await ctx.store(contact).relatedToAll(rows, 'groups');
    for (const row of rows) {
      const names = groups.get(row.id)?.map(({ name }) => name) ?? [];
      yield {
        fields: [],
        addresses: [],
        ...row,
        ...parts.get(row.id),
        note: row.note && plainText(row.note),
        groups: names,
      };
    }
  }
}
