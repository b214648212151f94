import assert from 'node:assert/strict';
import { node, race, read, SKIN, within } from '../measure.mjs';

export default function start(dir, { runs }) {
  node([SKIN, 'create', 'acme', '--dir', '.'], dir);
  const contenders = [{ args: [SKIN, 'build'], out: 'dist' }, { args: [SKIN, '--help'] }, { args: ['-e', '0'] }];
  const [build, help, bare] = race(contenders, dir, runs * 7);
  assert.match(read(dir, 'dist/acme.css'), /url\(images\/gradient-/);
  return [
    within('`skin build` of a new project', build, '`node -e 0`', bare, 4),
    within('`skin --help`', help, '`node -e 0`', bare, 2),
  ];
}
