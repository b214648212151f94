import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ArchiveRoot } from '../../core/search/archive-root.ts';
import { faultsOf } from '../support/workspace.ts';

const TEXT = 'a { color: #123456 }';
const zipOf = (name = 'a.css', level = 0) =>
  Buffer.from(zipSync({ [name]: strToU8(TEXT), 'empty.txt': strToU8('') }, { level }));
const textIn = (zip, name = 'a.css') => String(new ArchiveRoot('x.jar', zip).read(name));
const entryIn = (zip) => zip.indexOf('PK\x01\x02', 0, 'latin1');

function changed(zip, change) {
  change(zip, entryIn(zip));
  return zip;
}

test.each([0, 6])('at level %i, a launch script in front and a comment behind change nothing', (level) => {
  const zip = zipOf('a.css', level);
  const comment = Buffer.from(`PK\x05\x06${'x'.repeat(30)}`, 'latin1');
  zip.writeUInt16LE(comment.length, zip.length - 2);
  const launched = Buffer.concat([Buffer.from('#!/bin/sh\nexec java -jar "$0"\n'), zip, comment]);
  expect([textIn(launched), textIn(launched, 'empty.txt')]).toEqual([TEXT, '']);
});

test('a name is UTF-8 with or without its flag, and else code page 437', () => {
  const unflagged = changed(zipOf('café.css'), (zip, at) => zip.writeUInt16LE(0, at + 8));
  const dos = changed(zipOf('cafe.css'), (zip, at) => zip.writeUInt8(0x82, at + 46 + 3));
  expect([unflagged, dos].map((zip) => textIn(zip, 'café.css'))).toEqual([TEXT, TEXT]);
});

test('a Zip64 directory is read', () => {
  const zip = zipOf();
  const [start, end] = [entryIn(zip), zip.length - 22];
  const record = Buffer.alloc(56 + 20);
  record.writeUInt32LE(0x06064b50, 0);
  record.writeBigUInt64LE(BigInt(end - start), 40);
  record.writeBigUInt64LE(BigInt(start), 48);
  record.writeUInt32LE(0x07064b50, 56);
  expect(textIn(Buffer.concat([zip.subarray(0, end), record, zip.subarray(end).fill(0xff, 8, 20)]))).toBe(TEXT);
});

test.each([
  ['x.jar!/a.css is damaged', changed(zipOf(), (zip) => zip.write('9', zip.indexOf('123456')))],
  ['x.jar!/a.css is damaged', changed(zipOf('a.css', 6), (zip, at) => zip.writeUInt32LE(3, at + 24))],
  ['x.jar!/a.css is encrypted', changed(zipOf(), (zip, at) => zip.writeUInt16LE(1, at + 8))],
  ['x.jar!/a.css is compressed in a way', changed(zipOf(), (zip, at) => zip.writeUInt16LE(12, at + 10))],
  ['x.jar cannot be read as a jar', zipOf().subarray(0, -5)],
  ['x.jar cannot be read as a jar', Buffer.alloc(0)],
])('%s', async (message, zip) => {
  expect((await faultsOf(() => textIn(zip)))[0].message).toContain(message);
});
