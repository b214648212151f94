import { formatCount, writeFiles } from '../measure.mjs';
import { grow } from './growth.mjs';

/** Each row has another colour, so that nothing derived for one can serve the next. */
function table(rows) {
  const seed = (row) => `#${(Math.imul(row + 1, 0x9e3779) & 0xffffff).toString(16).padStart(6, '0')}`;
  const lines = Array.from({ length: rows }, (_, row) => `brand-${row},${seed(row)},${row % 4 ? 'light' : 'dark'}\n`);
  return `name,seedColor,colorScheme\n${lines.join('')}`;
}

export default function seeds(dir, { count, runs }) {
  const prepare = (project, times) =>
    writeFiles(project, {
      'package.json': JSON.stringify({ name: 'brands', version: '1.0.0', skin: { formatVersion: 1 } }),
      'skins/brands.csv': table(count * times),
    });
  return [grow(`\`skin build\` of ${formatCount(count * 10)} rows with seeds`, dir, runs, prepare, 12)];
}
