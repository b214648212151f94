// A contact between a file and the database.
import type { Parts } from '../contacts.ts';

export type FieldType = Parts['fields'][number]['type'];
export type Address = Parts['addresses'][number];

export interface Card extends Parts {
  name: string;
  surname: string | null;
  company: string | null;
  email: string | null;
  /** Plain text. */
  note: string | null;
  groups: string[];
}

/** A row or a card of a file, by its number there. */
export interface Entry {
  number: number;
  /** None if it cannot be read. */
  card?: Card;
  /** What was wrong with it, or left out of it. */
  remark?: string;
}

export const blankCard = (): Card => ({
  name: '',
  surname: null,
  company: null,
  email: null,
  note: null,
  groups: [],
  fields: [],
  addresses: [],
});

export const joined = (parts: (string | null | undefined)[], separator = ' '): string =>
  parts
    .map((part) => part?.trim())
    .filter(Boolean)
    .join(separator);

/** Each takes one line. */
export const oneLine = (text: string): string => joined(text.split(/\r\n?|\n/), ', ');

export function addField(card: Card, type: FieldType, label: string, value: string): void {
  if (!value.trim()) return;
  if (type === 'email' && card.email === null) card.email = value.trim();
  else card.fields.push({ type, label: label || null, value: oneLine(value) });
}

export function addAddress(
  card: Card,
  label: string,
  [street = '', city = '', region = '', postcode = '', country = '']: (string | undefined)[],
): void {
  if (joined([street, city, region, postcode, country]))
    card.addresses.push({ label, street: oneLine(street), city, region, postcode, country });
}

/** Address books also hold entries with only a surname, a company, an address or a number. */
export function named(card: Card, fullName = ''): Card {
  if (card.name) return card;
  return {
    ...card,
    name: fullName || card.surname || card.company || card.email || card.fields[0]?.value || '',
    surname: null,
  };
}

/** Google names its own groups "* myContacts" and "* starred". Everyone is in the first. */
export function addGroups(card: Card, names: string[]): void {
  card.groups.push(
    ...names.map((name) => name.replace(/^\s*\* /, '').trim()).filter((name) => name && !/^my ?contacts$/i.test(name)),
  );
}
