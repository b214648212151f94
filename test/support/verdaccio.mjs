// A registry on loopback with no uplinks, where only those who are logged in publish. Sends its port to its parent.
import { join } from 'node:path';
import { runServer } from 'verdaccio';

const [dir] = process.argv.slice(2);
const server = await runServer({
  configPath: join(dir, 'config.yaml'),
  self_path: dir,
  storage: join(dir, 'storage'),
  auth: { htpasswd: { file: join(dir, 'htpasswd'), algorithm: 'bcrypt', rounds: 4 } },
  uplinks: {},
  packages: {
    '@closed/*': { access: '$authenticated', publish: '$authenticated' },
    '@theirs/*': { access: '$all', publish: 'somebody-else' },
    '**': { access: '$all', publish: '$authenticated' },
  },
  web: { enable: false },
  log: { type: 'stdout', level: 'fatal' },
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
