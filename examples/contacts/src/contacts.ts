// What the screens, the import and the export share.
import { type Context, field, query, type Row, type Values } from 'skinsmith/app';
import { address, contact, customField, group } from './entities.ts';

export const FIELD_ROW = customField.pick('type', 'label', 'value');
export const ADDRESS_ROW = address.pick('label', 'street', 'city', 'region', 'postcode', 'country');

export interface Parts {
  fields: Values<typeof FIELD_ROW>[];
  addresses: Values<typeof ADDRESS_ROW>[];
}

/** An administrator may read everyone's records, but their address book has only their own. */
export const mine = ({ identity }: Context): { owner: string } => ({ owner: identity.user?.id ?? '' });

export const myGroups = query(group, { where: mine, order: { name: 'asc' } });

export const myContacts = query(contact, {
  where: mine,
  order: { name: 'asc' },
  search: ['name', 'surname'],
  sort: ['name', 'surname'],
  params: { group: field.integer() },
  restrictions: { group: (id) => ({ groups: id }) },
});

export const fullName = ({ name, surname }: Pick<Row<typeof contact>, 'name' | 'surname'>): string =>
  surname ? `${name} ${surname}` : name;

export const addressLine = ({ street, city, region, postcode, country }: Parts['addresses'][number]): string =>
  [street, city, region, postcode, country].filter(Boolean).join(', ');

/** By the contact's id. */
export async function loadParts(ctx: Context, ids: number[]): Promise<Map<number, Parts>> {
  const parts = new Map(ids.map((id): [number, Parts] => [id, { fields: [], addresses: [] }]));
  const where = { contact: { $in: ids } };
  for (const row of await ctx.store(customField).list({ where })) parts.get(row.contact)?.fields.push(row);
  for (const row of await ctx.store(address).list({ where })) parts.get(row.contact)?.addresses.push(row);
  return parts;
}

export async function addParts(ctx: Context, id: number, { fields, addresses }: Parts): Promise<void> {
  for (const row of fields) await ctx.store(customField).insert({ ...row, contact: id });
  for (const row of addresses.filter(addressLine)) await ctx.store(address).insert({ ...row, contact: id });
}

export async function removeParts(ctx: Context, id: number): Promise<void> {
  const where = { contact: id };
  for (const row of await ctx.store(customField).list({ where })) await ctx.store(customField).delete(row);
  for (const row of await ctx.store(address).list({ where })) await ctx.store(address).delete(row);
}

/** By the group's id. One statement, on the join table's index. */
export async function countMembers(ctx: Context, groups: Row<typeof group>[]): Promise<Map<unknown, number>> {
  const ids = [0, ...groups.map(({ id }) => id)];
  const links = ctx.db.selectFrom('contact_groups').where('to_id', 'in', ids).groupBy('to_id');
  const counts = await links.select(['to_id', ctx.db.fn.countAll<number>().as('count')]).execute();
  return new Map(counts.map(({ to_id, count }) => [to_id, count]));
}
