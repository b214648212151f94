import { createSkinHandler } from 'skinsmith';
import { defineApp } from 'skinsmith/app';
import { checkoutApp } from '../../checkout.ts';

export default defineApp({
  ...checkoutApp,
  skins: { handler: createSkinHandler({ prefix: '/skins' }), choices: ['modernLight'] },
});
