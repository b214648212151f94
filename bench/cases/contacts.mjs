import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { register } from 'tsx/esm/api';
import { sql, testApp } from '../../dist/app.js';
import { formatCount, formatTime, median } from '../measure.mjs';

const EXAMPLE = new URL('../../examples/contacts/', import.meta.url);
const [FEW, MANY, GROUPS, GOAL] = [100, 100_000, 10, 100];

/** What each page must say, with that many contacts. */
const PAGES = [
  ['the list', '/home', (count) => count],
  ['the last page, by surname', '/home?sort=surname&page=5000', (count) => count],
  ['a search', '/home?name=DESK+7', (count) => count / 10],
  ['a group', '/home?group=1', (count) => count / GROUPS],
];

/** One user with all the contacts, each in one group. */
async function filled(config, count) {
  const app = await testApp(config);
  const visitor = await app.user('bench');
  const [{ db }, owner] = [app.system(), visitor.user.id];
  const groups = Array.from({ length: GROUPS }, (_, at) => ({ id: at + 1, name: `Group ${at}`, owner_id: owner }));
  await db.insertInto('group').values(groups).execute();
  await sql`with recursive series(n) as (select 1 union all select n + 1 from series where n < ${sql.lit(count)})
    insert into contact (owner_id, name, surname, email)
    select ${owner}, 'Desk ' || (n / 10 % 10) || (n * 7919 % 9973), 'Company ' || (n * 104 % 99991), 'desk@example.com' from series`.execute(
    db,
  );
  await sql`insert into contact_groups (from_id, to_id) select id, id % ${sql.lit(GROUPS)} + 1 from contact`.execute(
    db,
  );
  return { app, visitor, count };
}

export default async function contacts(_, { runs }) {
  execSync('npm install && node ../build-sqlite.mjs', { cwd: EXAMPLE, stdio: ['ignore', 'ignore', 2] });
  const unregister = register();
  const { default: config } = await import(new URL('src/app.ts', EXAMPLE).href).finally(unregister);
  const books = [await filled(config, MANY), await filled(config, FEW)];
  const results = [];
  for (const [work, path, totalOf] of PAGES) {
    const times = books.map(() => []);
    for (let run = 0; run < runs * 5; run++) {
      for (const [at, { visitor, count }] of books.entries()) {
        const start = performance.now();
        const html = await (await visitor.request(path)).text();
        times[at].push(performance.now() - start);
        assert(html.includes(` of ${formatCount(totalOf(count))}<`), `${work} has the wrong total`);
      }
    }
    const [many, few] = times.map(median);
    results.push({
      work: `Contact manager, ${formatCount(MANY)} contacts on SQLite: ${work}, as a whole page`,
      ours: formatTime(many),
      beside: `${FEW} contacts: ${formatTime(few)}`,
      result: `within ${(many / few).toFixed(1)}x`,
      goal: `${GOAL} ms`,
      met: many <= GOAL,
    });
  }
  for (const { app } of books) await app.close();
  return results;
}
