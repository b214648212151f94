// The same pages as app-by-hand.mjs, derived by the kit. Imported, it only gives the declarations.
import { serve } from '@hono/node-server';
import { crud, defineApp, entity, field, startApp } from '../../dist/app.js';
import { createSkinHandler } from '../../dist/index.js';

const fields = { name: field.string({ required: true, index: true }), price: field.decimal(), released: field.date() };
const product = entity('product', { fields });

export const config = defineApp({
  name: 'Shop',
  skins: { handler: createSkinHandler({ prefix: '/skins' }), choices: ['modernLight'] },
  entities: [product],
  pages: [crud(product)],
  migrations: { m0001: (schema) => schema.createTable('product', fields) },
});

if (process.argv[1]?.endsWith('app-kit.mjs')) {
  const { fetch } = await startApp(config, { databaseUrl: `sqlite:${process.argv[2]}` });
  serve({ fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log(port));
}
