import { fileURLToPath } from 'node:url';
import { createSkinHandler } from 'skinsmith';
import { crud, defineApp, hasRole } from 'skinsmith/app';
import * as migrations from '../migrations/index.ts';
import { contactPages } from './desk/contact-pages.ts';
import { filesPage } from './desk/files.ts';
import { groupPages } from './desk/group-pages.ts';
import { upload } from './desk/upload.ts';
import * as entities from './entities.ts';
import { italian } from './italian.ts';
import { overviewPages } from './overview.ts';
import { sampleLayout, sampleLogin, seedSamples } from './samples.ts';
import { importProgress } from './transfer/import-job.ts';
import { transferPages } from './transfer/pages.ts';
import { signUp, welcome } from './welcome.ts';

/** Everyone's contacts, for administrators, on screens that are derived from the entity. */
const directory = crud(entities.contact, { path: '/directory', restrict: hasRole('admin'), exclude: ['isUser'] });

export default defineApp({
  name: 'Contacts',
  skins: {
    handler: createSkinHandler({ prefix: '/skins', path: [fileURLToPath(new URL('../skins', import.meta.url))] }),
    choices: ['daylight', 'midnight', 'sky', 'glass'],
  },
  styles: ['contacts.css'],
  texts: { en: { 'contact.plural': 'Directory' }, it: italian },
  layout: sampleLayout,
  entities,
  migrations,
  seed: { development: seedSamples },
  pages: [
    welcome,
    signUp,
    sampleLogin,
    contactPages,
    groupPages,
    filesPage,
    upload,
    overviewPages,
    transferPages,
    directory,
  ],
  topics: [importProgress],
  roles: { support: ['userManager'], userManager: [] },
  permissions({ can, identity }) {
    if (identity.hasRole('userManager')) can(['read', 'delete'], 'accounts');
  },
});
