// Cards as vCard 3.0, and as the CSV that Google Contacts and Outlook read.
import Papa from 'papaparse';
import { addressLine, fullName } from '../contacts.ts';
import { type Card, joined } from './card.ts';

type Cells = Record<string, string | null>;

const PROPERTIES = { phone: 'TEL', email: 'EMAIL', web: 'URL', birthday: 'BDAY', other: 'X-FIELD' };

const escaped = (parts: (string | null)[], separator = ';'): string =>
  parts.map((part) => (part ?? '').replace(/[\\,;]/g, '\\$&').replace(/\r?\n/g, '\\n')).join(separator);

/** A line has 75 bytes at most, and no character is cut in two. */
function folded(line: string): string {
  let room = 75;
  return line.replace(/./gsu, (sign) => {
    room -= Buffer.byteLength(sign);
    if (room >= 0) return sign;
    room = 74 - Buffer.byteLength(sign);
    return `\r\n ${sign}`;
  });
}

export function vcardOf(card: Card): string {
  const labelled = [
    ...card.fields.map(({ type, label, value }) => ({ label, line: `${PROPERTIES[type]}:${escaped([value])}` })),
    ...card.addresses.map(({ label, street, city, region, postcode, country }) => ({
      label,
      line: `ADR:;;${escaped([street, city, region, postcode, country])}`,
    })),
  ];
  const lines = [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `FN:${escaped([fullName(card)])}`,
    `N:${escaped([card.surname, card.name])};;;`,
    card.company && `ORG:${escaped([card.company])}`,
    card.email && `EMAIL;TYPE=INTERNET:${escaped([card.email])}`,
    ...labelled.flatMap(({ label, line }, at) =>
      label ? [`item${at + 1}.${line}`, `item${at + 1}.X-ABLabel:${escaped([label])}`] : line,
    ),
    card.note && `NOTE:${escaped([card.note])}`,
    card.groups.length ? `CATEGORIES:${escaped(card.groups, ',')}` : null,
    'END:VCARD',
  ];
  return lines.map((line) => (line ? `${folded(line)}\r\n` : '')).join('');
}

export function googleRow({ name, surname, company, email, note, groups, fields, addresses }: Card): Cells {
  const cells: Cells = {
    'First Name': name,
    'Last Name': surname,
    'Organization Name': company,
    Notes: note,
    Labels: groups.join(' ::: '),
  };
  const add = (kind: string, parts: Cells): void => {
    let number = 1;
    while (`${kind} ${number} - Label` in cells) number++;
    for (const [part, value] of Object.entries(parts)) cells[`${kind} ${number} - ${part}`] = value;
  };
  if (email) add('E-mail', { Label: null, Value: email });
  for (const { type, label, value } of fields) {
    if (type === 'birthday' && !cells.Birthday) cells.Birthday = value;
    else
      add({ phone: 'Phone', email: 'E-mail', web: 'Website', birthday: 'Custom Field', other: 'Custom Field' }[type], {
        Label: label,
        Value: value,
      });
  }
  for (const { label, street, city, region, postcode, country } of addresses)
    add('Address', {
      Label: label,
      Street: street,
      City: city,
      Region: region,
      'Postal Code': postcode,
      Country: country,
    });
  return cells;
}

const placeOf = (label: string | null): string =>
  /work|business/i.test(label ?? '') ? 'Business' : /home/i.test(label ?? '') ? 'Home' : 'Other';

/** Outlook's columns are fixed. What finds none of them free goes in the notes. */
export function outlookRow({ name, surname, company, email, note, groups, fields, addresses }: Card): Cells {
  const cells: Cells = {
    'First Name': name,
    'Last Name': surname,
    Company: company,
    'E-mail Address': email,
    Categories: groups.join(';'),
  };
  const notes = [note];
  for (const { type, label, value } of fields) {
    const phone = /fax/i.test(label ?? '')
      ? `${placeOf(label)} Fax`
      : /mobile|cell/i.test(label ?? '')
        ? 'Mobile Phone'
        : `${placeOf(label)} Phone`;
    const other = /^(job |organization )?title$/i.test(label ?? '')
      ? ['Job Title']
      : label === 'Department'
        ? [label]
        : [];
    const columns = {
      phone: [phone, 'Other Phone'],
      email: ['E-mail Address', 'E-mail 2 Address', 'E-mail 3 Address'],
      web: ['Web Page'],
      birthday: ['Birthday'],
      other,
    }[type];
    const free = columns.find((column) => !cells[column]);
    if (free) cells[free] = value;
    else notes.push(`${label ?? type}: ${value}`);
  }
  for (const one of addresses) {
    const place = [placeOf(one.label), 'Other'].find((place) => !(`${place} Street` in cells));
    const parts = {
      Street: one.street,
      City: one.city,
      State: one.region,
      'Postal Code': one.postcode,
      'Country/Region': one.country,
    };
    if (place) for (const [part, value] of Object.entries(parts)) cells[`${place} ${part}`] = value;
    else notes.push(joined([one.label, addressLine(one)], ': '));
  }
  return { ...cells, Notes: joined(notes, '\n') };
}

/** A cell that a spreadsheet would run gets an apostrophe; a telephone number does not. The mark says UTF-8. */
export function csvOf(rows: Cells[]): string {
  const columns = new Set(['First Name', 'Last Name']);
  for (const row of rows) for (const column in row) columns.add(column);
  return `\uFEFF${Papa.unparse({ fields: [...columns], data: rows }, { escapeFormulae: /^([=@\t\r]|[+-](?![\d ().-]*$))/ })}\r\n`;
}
