import { conversation, field, linkButton, type Parts, page, query, route, routes, views } from 'skinsmith/app';
import { createPanel, html, type SlotContent } from 'skinsmith/components/server';
import { booking, hotel, room } from './entities.ts';

const myBookings = query(booking, { order: { id: 'desc' }, sort: ['arrival'] });

const datesRoute = route('/dates');
const roomsRoute = route('/rooms');
const confirmRoute = route('/confirm');
const bookingsRoute = route('/bookings', myBookings.params);

/** One for each tab. Nothing of it is a booking before Confirm. */
const stay = conversation<{ hotel: number; arrival: string; nights: number; room: number }>('stay', {
  whenEnded: routes.home,
});

const id = field.integer({ required: true });
const cancelled = { action: 'cancel', end: 'root', redirect: routes.home, message: 'Nothing was booked.' } as const;

const step = (title: string, label: string, content: SlotContent): Parts => ({
  title,
  width: 'narrow',
  content: createPanel({ label, level: 2 }, { default: content }),
});

const offers = (items: [name: string, note: string, button: SlotContent][]): SlotContent =>
  html`<ul class="app-items">${items.map(([name, note, button]) => html`<li><div><strong>${name}</strong><p class="app-hint">${note}</p></div>${button}</li>`)}</ul>`;

export const hotelsPage = page(routes.home)
  .action('book', { input: { id } }, async (ctx) => {
    ctx.conversation.begin(stay, { hotel: (await ctx.store(hotel).get(ctx.input.id)).id });
    return datesRoute;
  })
  .view(async (ctx) => {
    const hotels = await ctx.store(hotel).list();
    return step(
      'Hotels',
      'Choose a hotel',
      offers(hotels.map(({ id, name, place }) => [name, place, ctx.button('book', 'Book', { values: { id } })])),
    );
  });

export const datesPage = page(datesRoute)
  .within(stay)
  .load((ctx) => ctx.store(hotel).get(ctx.state.hotel))
  .action('next', { input: booking.pick('arrival', 'nights') }, (ctx) => {
    Object.assign(ctx.state, ctx.input);
    return roomsRoute;
  })
  .action('cancel', {}, () => 'cancelled')
  .rule(cancelled)
  .view(async (ctx) => {
    const form = await ctx.form('next', ctx.state);
    return step(
      ctx.data.name,
      'Your dates',
      form.render([form.fields(), form.buttons(form.submit(), form.button('cancel', 'Cancel'))]),
    );
  });

export const roomsPage = page(roomsRoute)
  .within(stay)
  .load((ctx) => ctx.store(hotel).get(ctx.state.hotel))
  .action('choose', { input: { id } }, async (ctx) => {
    const chosen = await ctx.store(room).get({ id: ctx.input.id, hotel: ctx.data.id });
    // Nested: a cloned tab shares the hotel and the dates, and keeps its own room.
    ctx.conversation.begin(stay, { room: chosen.id }, { nested: true });
    return confirmRoute;
  })
  .view(async (ctx) => {
    const rooms = await ctx.store(room).list({ where: { hotel: ctx.data.id } });
    const list = offers(
      rooms.map(({ id, name, price }) => [
        name,
        `€${price} a night`,
        ctx.button('choose', 'Choose', { values: { id } }),
      ]),
    );
    return step(
      ctx.data.name,
      'Your room',
      html`<div class="app-form">${list}<a href="${ctx.url(datesRoute)}">Change the dates</a></div>`,
    );
  });

export const confirmPage = page(confirmRoute)
  .within(stay)
  .enter(({ state }) => (!state.arrival ? datesRoute : state.room ? undefined : roomsRoute))
  .action('confirm', {}, async (ctx) => {
    const { hotel, room, arrival, nights } = ctx.state;
    await ctx.store(booking).insert({ hotel, room, arrival, nights });
    return 'booked';
  })
  .action('change', {}, () => 'changing')
  .action('cancel', {}, () => 'cancelled')
  .rule({
    action: 'confirm',
    end: 'root',
    redirect: bookingsRoute,
    message: { severity: 'success', text: 'Your room is booked.' },
  })
  .rule({ action: 'change', end: true, redirect: roomsRoute })
  .rule(cancelled)
  .view(async (ctx) => {
    const form = await ctx.form('confirm');
    const summary = await views.details(ctx, booking, { id: 0, version: 0, owner: null, ...ctx.state });
    const buttons = form.buttons(form.submit(), form.button('change', 'Another room'), form.button('cancel', 'Cancel'));
    return step('Confirm', 'Your stay', form.render([summary, buttons]));
  });

export const bookingsPage = page(bookingsRoute, { title: 'Bookings', menu: true }).view(async (ctx) => ({
  tools: linkButton(routes.home.href(), 'Book a room', 'primary'),
  content: await views.table(ctx, myBookings, { columns: ['hotel', 'room', 'arrival', 'nights'] }),
}));
