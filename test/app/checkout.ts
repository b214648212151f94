// A flow with a decision and a sub-flow, and a process that it starts.
import { businessProcess, entity, field, flow, page, route, routes, topic } from 'skinsmith/app';
import { html } from 'skinsmith/components/server';
import { tablesOf } from './tables.ts';

export const order = entity('order', { fields: { street: field.string(), total: field.integer() } });
export const news = topic('news');

export const review = businessProcess('review', {
  state: {},
  start: 'size',
  steps: {
    size: { small: 'paid', large: 'check' },
    check: { approve: 'thank', reject: 'refused' },
    thank: { done: 'paid' },
    paid: {},
    refused: {},
  },
})
  .decision('size', ({ state }) => (state.total > 100 ? 'large' : 'small'))
  .task('check', {
    title: ({ state }) => `Check an order of ${state.total}`,
    assign: { role: 'manager' },
    input: { remark: field.string({ required: true }) },
    immediate: ['reject'],
  })
  .task('thank', { title: 'Say thanks', assign: ({ state }) => ({ user: state.buyer }) })
  .end('paid', (ctx) => news.publish(ctx, { paid: ctx.state.total }));

const verify = flow(route('/verify'), {
  state: () => ({}),
  start: 'code',
  steps: { code: { verify: 'verified', quit: 'abandoned' }, verified: {}, abandoned: {} },
}).page('code', { input: { pin: field.password({ required: true }) }, immediate: ['quit'] });

export const checkout = flow(route('/checkout'), {
  title: 'Checkout',
  state: () => ({ street: null, total: null }),
  start: 'basket',
  steps: {
    basket: { next: 'size' },
    size: { large: 'verify', small: 'address' },
    verify: { verified: 'address', abandoned: 'cancelled' },
    address: { previous: 'basket', order: 'done' },
    done: {},
    cancelled: {},
  },
  whenEnded: routes.home,
})
  .page('basket', { input: { total: field.integer({ required: true }) } })
  .decision('size', ({ state }) => (state.total > 100 ? 'large' : 'small'))
  .subflow('verify', verify)
  .page('address', {
    input: { street: field.string({ required: true, min: 3 }) },
    immediate: ['previous'],
    on: {
      async order(ctx) {
        const { street, total } = ctx.state;
        await ctx.store(order).insert({ street, total });
        await ctx.tasks.start(review, { total, buyer: ctx.identity.user.id });
      },
    },
  })
  .end('done', { view: ({ state }) => `On its way to ${state.street}.` })
  .end('cancelled', { redirect: route('/start') });

export const checkoutApp = {
  name: 'Orders',
  entities: [order],
  migrations: tablesOf(order),
  processes: [review],
  topics: [news],
  roles: { director: ['manager'] },
  pages: [
    checkout,
    page(route('/start'), { title: 'Start' })
      .action('announce', { input: { words: field.string() } }, (ctx) => news.publish(ctx, ctx.input.words))
      .action('add', { input: order.pick('total') }, (ctx) =>
        ctx
          .store(order)
          .insert(ctx.input)
          .then(() => new Response('saved')),
      )
      .view(
        (ctx) =>
          html`<div>${checkout.dialog(ctx, 'Check out')}</div><div>${ctx.button('announce', 'Announce')} ${ctx.button('add', 'Add')}</div>`,
      ),
  ],
};
