// A small shop with a field of every type.
import { checkboxes, crud, entity, field } from 'skinsmith/app';
import { tablesOf } from './tables.ts';

export const category = entity('category', {
  fields: { name: field.string({ required: true, unique: true }) },
});

export const tag = entity('tag', { fields: { name: field.string({ required: true }) } });

export const product = entity('product', {
  fields: {
    name: field.string({ required: true, max: 40, index: true }),
    price: field.decimal({ min: 0, index: true }),
    stock: field.integer({ min: 0, max: 1000 }),
    size: field.enum(['small', 'extraLarge']),
    released: field.date({ format: 'dd/MM/yyyy' }),
    ends: field.date(),
    checked: field.datetime(),
    active: field.boolean(),
    category: field.reference(category),
    tags: field.many(tag),
    color: field.color(),
    notes: field.richText(),
    manual: field.file({ accept: ['.pdf', '.png'], maxSize: 2048 }),
  },
  check: ({ released, ends }) =>
    released && ends && ends < released ? [{ field: 'ends', text: 'It ends too soon.' }] : [],
});

export const shop = {
  name: 'Tea shop',
  entities: [product],
  migrations: tablesOf(category, tag, product),
  pages: [
    crud(product, {
      columns: ['name', 'category', 'tags', 'size', 'price', 'released', 'active'],
      search: ['name', 'category', 'active'],
      inputs: { tags: checkboxes },
      pageSize: 5,
    }),
    crud(category),
    crud(tag),
  ],
};
