// Reads the CSV of Google Contacts, old and new, and of Outlook. A column with no place of its own becomes a field.
import Papa from 'papaparse';
import {
  addAddress,
  addField,
  addGroups,
  blankCard,
  type Card,
  type Entry,
  type FieldType,
  joined,
  named,
} from './card.ts';

/** What Outlook writes where there is no value, and columns that only repeat others. */
const FILLER =
  /^(.*: 0\/0\/00|gender: unspecified|(priority|sensitivity): normal|private: false|e-mail( \d)? (type|display name): .*)$/is;
const GOOGLE_TYPES: Record<string, FieldType> = { 'e-mail': 'email', phone: 'phone', website: 'web' };
const OUTLOOK_TYPES: [RegExp, FieldType][] = [
  [/^e-?mail( \d)?( address)?$/i, 'email'],
  [/phone( 2)?$|fax$|^pager$|^callback$/i, 'phone'],
  [/web page$/i, 'web'],
  [/^birthday$/i, 'birthday'],
];

/** Rows are numbered as a spreadsheet does: the heading is row 1. */
export function readCsv(text: string): Entry[] {
  const { data, errors, meta } = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), {
    newline: '\n',
    delimiter: /^[^\n,]*([;\t])/.exec(text)?.[1] ?? ',',
  });
  const [headings = [], ...rows] = data;
  if (!headings.some((one) => /^((first|given|last|family) )?name$/i.test(one.trim()))) return [];
  const broken = new Set(errors.map(({ row }) => row));
  const entries: Entry[] = [];
  let number = 1;
  for (let [at, cells] = [0, rows[0]]; cells; cells = rows[++at]) {
    number++;
    if (broken.has(at + 1)) {
      entries.push({ number, remark: 'A quotation mark is out of place.' });
      // An open quote takes in the lines after it, which are rows of their own.
      const swallowed = cells.join(meta.delimiter).split('\n').slice(1).join('\n');
      const rest = swallowed ? readCsv(`${Papa.unparse([headings], { delimiter: meta.delimiter })}\n${swallowed}`) : [];
      entries.push(...rest.map((entry) => ({ ...entry, number: entry.number + number - 1 })));
      number = entries.at(-1)?.number ?? number;
    } else if (joined(cells.slice(headings.length)))
      entries.push({ number, remark: 'It has more cells than there are columns.' });
    else if (joined(cells)) entries.push({ number, card: cardOf(headings, cells) });
  }
  return entries;
}

function cardOf(headings: string[], cells: string[]): Card {
  const row = new Map<string, { heading: string; value: string }>();
  for (const [at, given] of headings.entries()) {
    const [heading, key] = [given.trim(), given.trim().toLowerCase()];
    // The apostrophe keeps a spreadsheet from running the cell.
    const value = (cells[at] ?? '').replace(/^'(?=[=+@-])/, '').trim();
    if (value && !FILLER.test(`${heading}: ${value}`)) row.set(row.has(key) ? `${key} ${at}` : key, { heading, value });
  }
  const take = (...keys: string[]): string =>
    joined(keys.map((key) => [row.get(key)?.value, row.delete(key)][0] as string | undefined));
  const labelOf = (prefix: string): string => take(`${prefix} - label`, `${prefix} - type`).replace(/^\* /, '');

  const card = blankCard();
  card.name = take('first name', 'given name', 'middle name', 'additional name');
  card.surname = take('last name', 'family name') || null;
  card.company = take('company', 'organization name', 'organization 1 - name') || null;
  card.note = take('notes') || null;
  addGroups(card, [...take('labels', 'group membership').split(':::'), ...take('categories').split(';')]);
  const fullName = take('name');

  for (const key of [...row.keys()]) {
    const [, prefix, kind = '', part] = /^((.+) \d+) - (.+)$/.exec(key) ?? [];
    if (prefix && part === 'value') {
      const label = labelOf(prefix);
      for (const value of take(key).split(':::')) addField(card, GOOGLE_TYPES[kind] ?? 'other', label, value);
    } else if (prefix && kind === 'address') {
      const label = labelOf(prefix);
      const [box, street, more, city, region, postcode, country, whole] = [
        'po box',
        'street',
        'extended address',
        'city',
        'region',
        'postal code',
        'country',
        'formatted',
      ].map((name) => take(`${prefix} - ${name}`).split(':::'));
      for (let at = 0; at < Math.max(street?.length ?? 0, city?.length ?? 0, whole?.length ?? 0); at++) {
        const parts = [
          joined([street?.[at], more?.[at], box?.[at]], ', '),
          city?.[at],
          region?.[at],
          postcode?.[at],
          country?.[at],
        ];
        addAddress(card, label, joined(parts) ? parts : [whole?.[at]]);
      }
    }
  }
  for (const label of ['Business', 'Home', 'Other']) {
    const part = (name: string): string => take(`${label.toLowerCase()} ${name}`);
    const street = joined(['street', 'street 2', 'street 3', 'address po box'].map(part), ', ');
    addAddress(card, label, [street, ...['city', 'state', 'postal code', 'country/region'].map(part)]);
  }
  for (const { heading, value } of row.values()) {
    const type = OUTLOOK_TYPES.find(([pattern]) => pattern.test(heading))?.[1] ?? 'other';
    const label = type === 'other' ? heading : type === 'phone' ? heading.replace(/ ?\bphone/i, '') : '';
    addField(card, type, label, value);
  }
  return named(card, fullName);
}
