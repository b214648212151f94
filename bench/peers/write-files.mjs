import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const bytes = readFileSync('files.bin');
const folders = new Set();
let offset = 0;
for (const [path, length] of JSON.parse(readFileSync('files.json', 'utf8'))) {
  const file = join('peer', path);
  if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
  folders.add(dirname(file));
  writeFileSync(file, bytes.subarray(offset, offset + length));
  offset += length;
}
