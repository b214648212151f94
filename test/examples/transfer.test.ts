// The files are our own, in the shapes that Google Contacts and Outlook save.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example } from './support.ts';

const app = await example('contacts');
const { cardsOf } = await import(join(app.dir, 'src/transfer/export-cards.ts'));

let count = 0;

/** What a new user has after importing it. Fields and addresses are given as lines. */
async function imported(content, name = 'contacts.csv') {
  const visitor = await app.user(`importer${++count}`);
  await visitor.open('/transfer');
  const { text } = await visitor.submit('import', { file: new File([content], name) });
  await app.outbox();
  const ctx = await app.as(visitor.user.id);
  const line = (...parts) => parts.map((part) => part ?? '').join('|');
  const cards = [];
  for await (const { name, surname, company, email, note, groups, fields, addresses } of cardsOf(ctx, null)) {
    cards.push({
      ...{ name, surname, company, email, note, groups },
      fields: fields.map(({ type, label, value }) => line(type, label, value)).sort(),
      addresses: addresses.map((one) => line(one.label, one.street, one.city, one.region, one.postcode, one.country)),
    });
  }
  const job = await ctx.store(app.entities.importJob).find({});
  const save = async (format) => Buffer.from(await (await visitor.request(`/export?format=${format}`)).arrayBuffer());
  return { cards, text, save, report: job?.report?.split('\n') ?? [] };
}

const lines = (...all) => `${all.join('\r\n')}\r\n`;

const GOOGLE = lines(
  'First Name,Middle Name,Last Name,Nickname,Organization Name,Organization Title,Birthday,Notes,Labels,E-mail 1 - Label,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value,Address 1 - Label,Address 1 - Formatted,Address 1 - Street,Address 1 - City,Address 1 - Region,Address 1 - Postal Code,Address 1 - Country,Custom Field 1 - Label,Custom Field 1 - Value',
  `Front,desk,Café,,"Example; Sons, Ltd",Host,--04-09,"Tea & <cake>\n${'è'.repeat(90)}","Customers ::: Near, far ::: * myContacts",* Work,a@example.com ::: b@example.com,Mobile,+1 202 555 0100,Work,"1 Sample St\nSampletown",1 Sample St,Sampletown,ST,00100,IT,Sum,=1+1`,
  ',,,,Example Bank,,,,* myContacts,,,,,,,,,,,,,',
);

const FRONT_DESK = {
  name: 'Front desk',
  surname: 'Café',
  company: 'Example; Sons, Ltd',
  email: 'a@example.com',
  note: `Tea & <cake>\n${'è'.repeat(90)}`,
  groups: ['Customers', 'Near, far'],
  fields: [
    'birthday||--04-09',
    'email|Work|b@example.com',
    'other|Organization Title|Host',
    'other|Sum|=1+1',
    'phone|Mobile|+1 202 555 0100',
  ],
  addresses: ['Work|1 Sample St|Sampletown|ST|00100|IT'],
};

test("reads Google's CSV, and gets the same back from its own CSV and vCard", async () => {
  const { cards, report, save } = await imported(GOOGLE);
  expect([cards, report]).toEqual([[FRONT_DESK, expect.objectContaining({ name: 'Example Bank', groups: [] })], []]);
  const [csv, vcard, outlook] = [await save('google'), await save('vcard'), await save('outlook')];
  expect((await imported(csv)).cards).toEqual(cards);
  expect((await imported(vcard, 'contacts.vcf')).cards).toEqual(cards);
  expect(`${csv}`).toMatch(/,\+1 202 555 0100,.*'=1\+1/s);
  expect(Math.max(...`${vcard}`.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  expect((await imported(outlook)).cards[0]).toEqual({
    ...FRONT_DESK,
    note: `${FRONT_DESK.note}\nSum: =1+1`,
    fields: ['birthday||--04-09', 'email||b@example.com', 'other|Job Title|Host', 'phone|Mobile|+1 202 555 0100'],
    addresses: ['Business|1 Sample St|Sampletown|ST|00100|IT'],
  });
});

test("reads Google's older CSV, in UTF-16", async () => {
  const text = lines(
    '\uFEFFName,Given Name,Family Name,Group Membership,Phone 1 - Type,Phone 1 - Value,Organization 1 - Name',
    '受付,,,* My Contacts ::: Hotels,Main,555 0101,Example Hotel',
  );
  expect((await imported(Buffer.from(text, 'utf16le'))).cards).toMatchObject([
    { name: '受付', company: 'Example Hotel', groups: ['Hotels'], fields: ['phone|Main|555 0101'] },
  ]);
});

test.each([',', ';'])("reads Outlook's CSV, in Windows-1252, with %s between cells", async (separator) => {
  const text = lines(
    '"Title","First Name","Last Name","Home Street","Home Street 2","Home City","Business Fax","Business Phone","Anniversary","Birthday","Categories","E-mail Address","E-mail Type","E-mail Display Name","Gender","Priority","Private","Spouse"',
    '"","Caff\xe8","\x80 desk","2 Sample St","Floor 3","Sampletown","555 0102","555 0103","0/0/00","0/0/00","Red;Blue","c@example.com","SMTP","Desk (c@example.com)","Unspecified","Normal","False",',
  ).replaceAll(',', separator);
  expect((await imported(Buffer.from(text, 'latin1'))).cards).toMatchObject([
    {
      name: 'Caffè',
      surname: '€ desk',
      email: 'c@example.com',
      groups: ['Blue', 'Red'],
      fields: ['phone|Business Fax|555 0102', 'phone|Business|555 0103'],
      addresses: ['Home|2 Sample St, Floor 3|Sampletown|||'],
    },
  ]);
});

test("reads Outlook's vCard 2.1, Google's 3.0 and 4.0, and names the cards that it cannot take whole", async () => {
  const text = lines(
    ...[
      'BEGIN:VCARD',
      'VERSION:2.1',
      'N;LANGUAGE=en-us;CHARSET=Windows-1252;ENCODING=QUOTED-PRINTABLE:Caff=E8;Orders',
      'ORG:Example Ltd;Sales',
      'TEL;WORK;VOICE:555 0104',
    ],
    ...[
      'ADR;WORK;PREF;ENCODING=QUOTED-PRINTABLE:;;3 Sample St=0D=0A=',
      'Floor 2;Sampletown;;00100',
      'EMAIL;PREF;INTERNET:d@example.com',
    ],
    ...['PHOTO;TYPE=JPEG;ENCODING=BASE64:', ' AAAA', '', 'X-MS-OL-DESIGN;CHARSET=utf-8:<card/>', 'END:VCARD'],
    ...['BEGIN:VCARD', 'VERSION:3.0', 'FN:Cut short'],
    ...[
      'BEGIN:VCARD',
      'VERSION:3.0',
      'FN:Help desk',
      'item1.URL:https\\://example.com/',
      'item1.X-ABLabel:_$!<HomePage>!$_',
      'NOTE:One\\nTw',
      ' o',
      'CATEGORIES:myContacts,Help',
      'END:VCARD',
    ],
    ...['BEGIN:VCARD', 'VERSION:3.0', 'FN:Wrong', 'EMAIL:nowhere', 'CATEGORIES:Never made', 'END:VCARD'],
    ...['BEGIN:VCARD', 'VERSION:4.0', 'FN:Box office', 'TEL;VALUE=uri;TYPE="voice,home":tel:555-0105', 'END:VCARD'],
  );
  const { cards, report } = await imported(text, 'contacts.vcf');
  expect(cards).toMatchObject([
    {
      name: 'Orders',
      surname: 'Caffè',
      email: 'd@example.com',
      fields: ['other|Department|Sales', 'phone|Work|555 0104'],
      addresses: ['Work|3 Sample St, Floor 2|Sampletown||00100|'],
    },
    { name: 'Help desk', note: 'One\nTwo', groups: ['Help'], fields: ['web|HomePage|https://example.com/'] },
    { name: 'Box office', fields: ['phone|Home|555-0105'] },
  ]);
  expect(report).toEqual([
    'Card 1: A picture or another embedded file was left out.',
    'Card 2: Not imported. It has no END:VCARD.',
    'Card 4: Not imported. Email: Enter an email address.',
  ]);
  expect(await app.system().store(app.entities.group).count({ name: 'Never made' })).toBe(0);
});

test('names each bad row by its number in a spreadsheet, and keeps the rest', async () => {
  const { cards, report } = await imported(
    lines(
      'First Name,Notes,E-mail Address',
      'A,"two\nlines",',
      ',no name,',
      '',
      'B,,,extra',
      'C,"never closed,',
      'D,,',
      'E,"closed",',
      'F,"odd"one,',
      'G,,wrong',
      'H,"quoted",',
    ),
  );
  expect(cards.map(({ name }) => name)).toEqual(['A', 'D', 'E', 'H']);
  expect(report).toEqual([
    'Row 3: Not imported. Name: Enter a value.',
    'Row 5: Not imported. It has more cells than there are columns.',
    'Row 6: Not imported. A quotation mark is out of place.',
    'Row 9: Not imported. A quotation mark is out of place.',
    'Row 10: Not imported. Email: Enter an email address.',
  ]);
});

test.each(['', 'Price,Amount\n1,2'])('refuses a file with no contacts: %j', async (content) => {
  expect((await imported(content)).text).toContain('This has no contacts.');
});
