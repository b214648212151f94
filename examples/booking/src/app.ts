import { createSkinHandler } from 'skinsmith';
import { type Context, defineApp } from 'skinsmith/app';
import * as migrations from '../migrations/index.ts';
import * as entities from './entities.ts';
import * as pages from './pages.ts';

const HOTELS = {
  'Example Harbour Hotel': 'By the sea',
  'Example Mountain Lodge': 'Above the trees',
  'Example Station Inn': 'In town',
};
const ROOMS = { Single: 80, Double: 120, Suite: 210 };

async function seedSamples(ctx: Context): Promise<void> {
  await ctx.accounts.create({ username: 'sample', email: 'sample@example.com', password: 'sample password' });
  for (const [name, place] of Object.entries(HOTELS)) {
    const { id } = await ctx.store(entities.hotel).insert({ name, place });
    for (const [name, price] of Object.entries(ROOMS))
      await ctx.store(entities.room).insert({ hotel: id, name, price: `${price + id * 5}` });
  }
}

export default defineApp({
  name: 'Booking',
  skins: { handler: createSkinHandler({ prefix: '/skins' }), choices: ['modernLight', 'modernDark', 'blueSky'] },
  entities,
  pages,
  migrations,
  seed: { development: seedSamples },
});
