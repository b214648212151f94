// Each address holds the whole desk: the list's filters, order and page, the group, and the chosen contact.
import { type Context, field, type Link, route, type Values } from 'skinsmith/app';
import { myContacts } from '../contacts.ts';

const params = { ...myContacts.params, id: field.integer() };
const withContact = { ...myContacts.params, id: field.integer({ required: true }) };

export const homeRoute = route(['/contacts/{id}', '/home'], params);
export const editRoute = route(['/contacts/{id}/edit', '/contacts/new'], params);
export const deleteRoute = route('/contacts/{id}/delete', withContact);
export const filesRoute = route('/contacts/{id}/files', { ...withContact, editing: field.boolean() });
export const groupRoute = route(['/groups/{edited}', '/groups/new'], { ...params, edited: field.integer() });
export const membersRoute = route('/members', { back: field.string({ max: 4000 }) });

/** The context of any page that shows the desk. */
export type Desk = Context & {
  params: Values<typeof params>;
  here(changes?: Partial<Values<typeof myContacts.params>>): Link;
};
