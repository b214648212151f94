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
  const [headings, ...rows] = rowsOf(text.replace(/\r\n?/g, '\n'));
  if (!headings?.some((one) => /^((first|given|last|family) )?name$/i.test(one.trim()))) return [];
  return rows.flatMap((cells, at): Entry[] => {
    const number = at + 2;
    if (!cells) return [{ number, remark: 'A quotation mark is out of place.' }];
    if (joined(cells.slice(headings.length))) return [{ number, remark: 'It has more cells than there are columns.' }];
    return joined(cells) ? [{ number, card: cardOf(headings, cells) }] : [];
  });
}

/** A stray quotation mark would take in the rows after it, so reading starts again at the next line. */
function* rowsOf(text: string): Generator<string[] | undefined> {
  const delimiter = /^[^\n,]*([;\t])/.exec(text)?.[1] ?? ',';
  for (let rest = text; rest; ) {
    const rows: (string[] | undefined)[] = [];
    let read = 0;
    Papa.parse<string[]>(rest, {
      delimiter,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        rows.push(errors.length ? undefined : data);
        read = errors.length ? rest.indexOf('\n', read) + 1 || rest.length : meta.cursor;
        if (errors.length) parser.abort();
      },
    });
    yield* rows;
    rest = rows.at(-1) ? '' : rest.slice(read || rest.length);
  }
}

function cardOf(headings: string[], cells: string[]): Card {
  const row = new Map<string, { heading: string; value: string }>();
  for (const [at, given] of headings.entries()) {
    const [heading, key] = [given.trim(), given.trim().toLowerCase()];
    // The apostrophe keeps a spreadsheet from running the cell.
    const value = (cells[at] ?? '').replace(/^'(?=[=+@-])/, '').trim();
    if (value && !FILLER.test(`${heading}: ${value}`)) row.set(row.has(key) ? `${key} ${at}` : key, { heading, value });
  }
  const take = (...keys: string[]): string => {
    const values = keys.map((key) => row.get(key)?.value);
    for (const key of keys) row.delete(key);
    return joined(values);
  };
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
