// Reads vCard 2.1, which Outlook saves, 3.0, which Google does, and 4.0.
import { addAddress, addField, addGroups, blankCard, type Entry, type FieldType, joined, named } from './card.ts';
import { decode } from './decode.ts';

const TYPES: Record<string, FieldType> = { TEL: 'phone', EMAIL: 'email', URL: 'web', BDAY: 'birthday' };
/** What says nothing about the contact, or repeats another line. */
const SKIPPED = /^(END|VERSION|PRODID|REV|UID|LABEL|X-ABLABEL|X-ABADR|X-ABUID|X-MS-OL-.*)$/;
const PLAIN_PARAMETERS =
  /^(internet|pref|voice|quoted-printable|8bit|charset=.*|encoding=.*|value=.*|pref=.*|language=.*|label=.*)$/i;

interface Property {
  /** Ties a line to its label, as in `item1.TEL`. */
  item: string | undefined;
  name: string;
  parameters: string[];
  value: string;
}

export function readVcards(text: string): Entry[] {
  const cards = text
    .replace(/\r\n?/g, '\n')
    .split(/^BEGIN:VCARD[ \t]*$/im)
    .slice(1);
  return cards.map((card, at) => ({ number: at + 1, ...entryOf(card) }));
}

function entryOf(text: string): Omit<Entry, 'number'> {
  if (!/^END:VCARD/im.test(text)) return { remark: 'It has no END:VCARD.' };
  const unfolded = text
    .replace(/^[^:\n]*QUOTED-PRINTABLE[^:\n]*:(.*=\n)+/gim, (lines) => lines.replaceAll('=\n', ''))
    .replace(/\n[ \t]/g, '');
  const lines = unfolded.split('\n').filter((line) => line.trim());
  const properties = lines.flatMap((line) => propertyOf(line) ?? []);
  const card = blankCard();
  let [fullName, remark] = [
    '',
    properties.length < lines.length ? 'A line that cannot be read was left out.' : undefined,
  ];
  for (const { item, name, parameters, value } of properties) {
    const custom = item && properties.find((one) => one.item === item && one.name === 'X-ABLABEL')?.value;
    const kinds = parameters
      .filter((one) => !PLAIN_PARAMETERS.test(one))
      .map((one) => one.charAt(0).toUpperCase() + one.slice(1).toLowerCase());
    const label = custom ? unescaped(custom).replace(/^_\$!<(.*)>!\$_$/, '$1') : joined(kinds);
    const [first, second, third, ...others] = split(value, ';');
    if (name === 'FN') fullName = unescaped(value);
    else if (name === 'N') {
      Object.assign(card, { name: joined([second, third]), surname: first || null });
      for (const [at, part] of others.entries()) addField(card, 'other', at ? 'Name Suffix' : 'Name Prefix', part);
    } else if (name === 'ORG' && !card.company) {
      card.company = first || null;
      addField(card, 'other', 'Department', joined([second, third, ...others], ', '));
    } else if (name === 'NOTE') card.note = joined([card.note, unescaped(value)], '\n');
    else if (name === 'CATEGORIES') addGroups(card, split(value, ','));
    else if (name === 'ADR') addAddress(card, label, [joined([third, second, first], ', '), ...others]);
    else if (/^data:/.test(value) || parameters.some((one) => /^(encoding=)?(b|base64)$/i.test(one)))
      remark = 'A picture or another embedded file was left out.';
    else if (!SKIPPED.test(name)) {
      const word = name.replace(/^X-(MS-)?/, '').replace(/(?<=.).+/, (rest) => rest.toLowerCase());
      addField(
        card,
        TYPES[name] ?? 'other',
        TYPES[name] || custom ? label : word === 'Field' ? '' : word,
        unescaped(value).replace(/^(tel|mailto):/, ''),
      );
    }
  }
  return { card: named(card, fullName), remark };
}

function propertyOf(line: string): Property | undefined {
  const [, item, name, given = '', value = ''] =
    /^(?:([\w-]+)\.)?([\w-]+)((?:;(?:"[^"]*"|[^":;])*)*):(.*)$/s.exec(line) ?? [];
  const parameters = (given.match(/(?:"[^"]*"|[^";])+/g) ?? []).flatMap((one) =>
    /^type=/i.test(one) ? one.slice(5).replaceAll('"', '').split(',') : one,
  );
  return name
    ? {
        item,
        name: name.toUpperCase(),
        parameters,
        value: /QUOTED-PRINTABLE/i.test(given) ? unquoted(value, /charset=([\w-]+)/i.exec(given)?.[1]) : value,
      }
    : undefined;
}

function unquoted(value: string, charset = ''): string {
  return value.replace(/(=[\da-f]{2})+/gi, (bytes) => decode(Buffer.from(bytes.replaceAll('=', ''), 'hex'), charset));
}

const unescaped = (text: string): string =>
  text.replace(/\\([nN\\,;:])/g, (_, sign: string) => (/n/i.test(sign) ? '\n' : sign)).trim();

const split = (value: string, separator: string): string[] =>
  value.split(new RegExp(`(?<=(?:^|[^\\\\])(?:\\\\\\\\)*)${separator}`)).map(unescaped);
