// Each line that expects an error fails the compile if there is none.
import {
  businessProcess,
  type Context,
  conversation,
  crud,
  entity,
  field,
  flow,
  page,
  query,
  type Row,
  route,
  views,
} from 'skinsmith/app';

const tag = entity('tag', { fields: { name: field.string({ required: true }) } });
const product = entity('product', {
  fields: {
    name: field.string({ required: true }),
    price: field.decimal(),
    size: field.enum(['s', 'm']),
    tags: field.many(tag),
  },
  access({ can }) {
    can('read', { size: 's' });
    // @ts-expect-error
    can('read', { sise: 's' });
  },
});

export async function records(ctx: Context, row: Row<typeof product>) {
  const store = ctx.store(product);
  const exact: [string, string | null, string] = [row.name, row.price, (await store.related(row, 'tags'))[0].name];
  await store.list({ where: { name: { $startsWith: 'a' }, tags: 1 }, order: { price: 'desc' } });
  // @ts-expect-error
  await store.insert({ nam: 'a' });
  // @ts-expect-error
  await store.update(row, { size: 'xl' });
  // @ts-expect-error
  await store.update(row, { price: 1.5 });
  // @ts-expect-error
  await store.list({ where: { prise: '1' } });
  // @ts-expect-error
  await store.related(row, 'name');
  return exact;
}

const products = query(product, { search: ['name'], sort: ['price'] });
const list = route('/products', products.params);
const one = route('/products/{id}', { id: field.integer({ required: true }) });
list.to({ name: 'a', sort: 'price' });
// @ts-expect-error
list.to({ sort: 'name' });
// @ts-expect-error
one.to();
// @ts-expect-error
one.to({ id: '1' });
// @ts-expect-error
query(product, { search: ['nam'] });
// @ts-expect-error
crud(product, { exclude: ['nam'] });
crud(product, { query: products, cells: { name: ({ price }) => price } });
page(list).view((ctx) => views.table(ctx, products, { link: ({ id }) => one.to({ id }) }));

page(one)
  .within(conversation<{ step: number }>('task'))
  .load((ctx) => ctx.store(product).get(ctx.params.id))
  .action('save', { input: product.pick('name') }, (ctx) => {
    // @ts-expect-error
    ctx.input.price;
    return ctx.input.name.length > ctx.state.step ? 'saved' : 'unchanged';
  })
  .action('remove', {}, async () => 'removed')
  .rule({ action: 'save', outcome: 'saved', redirect: list })
  .rule({ outcome: 'removed', redirect: (ctx) => one.to({ id: ctx.data.id }) })
  // @ts-expect-error
  .rule({ action: 'save', outcome: 'removed', redirect: list })
  // @ts-expect-error
  .rule({ outcome: 'svaed', redirect: list })
  // @ts-expect-error
  .rule({ action: 'safe', redirect: list })
  // @ts-expect-error
  .rule({ outcome: 'saved', redirect: '/products' })
  .view(async (ctx) => {
    const form = await ctx.form('save', ctx.data);
    // @ts-expect-error
    await ctx.form('safe');
    // @ts-expect-error
    form.field('price');
    // @ts-expect-error
    form.button('remov', 'Remove');
    return form.render([form.field('name'), form.button('remove', 'Remove')]);
  });

const inner = flow(route('/inner'), {
  state: () => ({ street: '' }),
  start: 'ask',
  steps: { ask: { next: 'yes' }, yes: {} },
});
flow(route('/flow'), {
  state: () => ({ street: '', total: 0 }),
  start: 'first',
  steps: { first: { next: 'check' }, check: { yes: 'done' }, done: {} },
})
  .page('first', {
    input: { street: field.string({ required: true }) },
    on: { next: (ctx) => ctx.input.street + ctx.state.total },
    view: (_, step) => step.button('next'),
  })
  .subflow('check', inner)
  .decision('check', () => 'yes')
  // @ts-expect-error
  .page('frist')
  // @ts-expect-error
  .page('first', { on: { nxet: () => {} } })
  // @ts-expect-error
  .page('first', { input: { total: field.string({ required: true }) } })
  // @ts-expect-error
  .decision('check', () => 'no')
  // @ts-expect-error
  .subflow('first', inner)
  // @ts-expect-error
  .end('first', {});

// @ts-expect-error
businessProcess('p', { state: {}, start: 'a', steps: { a: { next: 'c' }, b: {} } });
