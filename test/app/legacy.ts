import { expect } from 'vitest';
import { faultsOn } from './support.ts';

/** A schema that the kit did not make. */
export const legacySchema = (serial) => `
  create table "Country" ("Code" varchar(2) primary key, "Name" varchar(40) not null unique);
  create table team (team_no ${serial}, title varchar(30) not null, lead_id integer);
  create table person (
    id ${serial}, obj_version integer not null default 0, full_name varchar(20) not null, owner text, bio text,
    salary numeric(10, 2), born date, active boolean not null default true, joined timestamp not null default current_timestamp,
    grade varchar(6) check (grade in ('junior', 'senior')), photo bytea,
    country varchar(2) references "Country" ("Code"), team_id integer references team (team_no) on delete set null,
    boss_id integer references person (id));
  create table visited (person_id integer references person (id), code varchar(2) references "Country" ("Code"), primary key (person_id, code));
  create table score (person_id integer, year integer, points integer, primary key (person_id, year));
  create view adults as select * from person;
  insert into "Country" values ('IT', 'Italy');
  insert into person (full_name, bio, salary, born, country) values ('Sample One', 'Two\nlines', 1234.5, '1990-12-31', 'IT');`;

export const LEFT_OUT = [
  'person.photo has the type bytea, so it has no field.',
  'adults is a view, so it has no entity.',
  'score has a key of several columns, so it has no entity.',
];

/** Works the screens of the imported schema. */
export async function useLegacy(app) {
  const [admin, plain] = [await app.user('chief', { roles: ['admin'] }), await app.user('plain')];
  expect((await plain.open('/person')).status).toBe(403);
  expect((await admin.open('/person?fullName=sam&country=IT')).text).toContain('Sample One 1,234.50 Dec 31, 1990 Yes');
  expect((await admin.open('/person/99999999999')).status).toBe(404);
  await admin.open('/country/new');
  await admin.submit('save', { code: 'FR', name: 'France' });
  expect((await admin.open('/person/1')).html).toMatch(/<textarea[^>]*name="bio"/);
  expect(Object.keys(faultsOn(await admin.submit('save', { fullName: 'x'.repeat(21), grade: 'boss' })))).toEqual([
    'fullName',
    'grade',
  ]);
  await admin.submit('save', { fullName: 'Renamed', salary: '10.10', country: 'FR', countries: ['IT', 'FR'] });
  await admin.open('/person/new');
  expect((await admin.submit('save', { fullName: 'Second', boss: 1, grade: 'senior' })).url).toBe('/person');
  const { db } = app.system();
  expect(await db.selectFrom('person').selectAll().orderBy('id').execute()).toMatchObject([
    { full_name: 'Renamed', obj_version: 1, country: 'FR' },
    { full_name: 'Second', boss_id: 1, joined: expect.stringMatching(/^20/) },
  ]);
  expect(await db.selectFrom('visited').selectAll().execute()).toHaveLength(2);
}
