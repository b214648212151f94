// What only the development profile has: sample data, and a way to sign in without a password.
import { anyone, type Context, field, frame, type Layout, Link, NotFound, page, route } from 'skinsmith/app';
import { html } from 'skinsmith/components/server';
import { addParts } from './contacts.ts';
import { contact, group } from './entities.ts';

const USERNAMES = ['sample', 'admin'] as const;
const loginRoute = route('/sample/{username}', {
  username: field.enum(USERNAMES, { required: true }),
  next: field.string({ max: 4000 }),
});

const isDevelopment = ({ app }: Context): boolean => app.settings.profile === 'development';

export const sampleLogin = page(loginRoute, { restrict: anyone }).enter(async (ctx) => {
  const user = isDevelopment(ctx) && (await ctx.asSystem().accounts.find({ username: ctx.params.username }));
  if (!user) throw new NotFound();
  await ctx.identity.loginAs(user.id);
  return new Link(ctx.params.next);
});

export const sampleLayout: Layout = (ctx, parts) => {
  if (!isDevelopment(ctx) || ctx.identity.loggedIn) return frame.layout(ctx, parts);
  const next = ctx.visit.url.searchParams.get('next');
  const links = USERNAMES.map((username) => html` <a href="${loginRoute.href({ username, next })}">${username}</a>`);
  return frame.layout(ctx, {
    ...parts,
    content: [parts.content, html`<p class="samples">${ctx.t('In development, try it as:')}${links}</p>`],
  });
};

const GROUPS = [
  {
    name: 'Customers',
    color: '#2563eb',
    desks: {
      Bakery: ['Front desk', 'Orders', 'Billing'],
      Clinic: ['Reception', 'Appointments', 'Records'],
      Hotel: ['Concierge', 'Reservations', 'Events'],
    },
  },
  {
    name: 'Suppliers',
    color: '#d97706',
    desks: { Freight: ['Dispatch', 'Customs', 'Claims'], Paper: ['Sales', 'Warehouse', 'Returns'] },
  },
  {
    name: 'Partners',
    color: '#0d9488',
    desks: { Bank: ['Business desk', 'Lost cards'], Studio: ['Bookings', 'Press office'] },
  },
  {
    name: 'Culture',
    color: '#c026d3',
    desks: { Library: ['Help desk', 'Archive'], Theatre: ['Box office', 'Stage door'] },
  },
];

/** Desks of sample organisations, with a domain and telephone numbers that are reserved for examples. */
export async function seedSamples(ctx: Context): Promise<void> {
  await ctx.accounts.create({ username: 'admin', name: 'Administrator', email: 'admin@example.com', roles: ['admin'] });
  const { id: owner, email } = await ctx.accounts.create({
    username: 'sample',
    name: 'Sample user',
    email: 'sample@example.com',
  });
  await ctx.store(contact).insert({ owner, email, name: 'Sample', surname: 'User', isUser: true });
  for (const { name, color, desks } of GROUPS) {
    const { id: groupId } = await ctx
      .store(group)
      .insert({ owner, name, color, description: Object.keys(desks).join(', ') });
    for (const [surname, names] of Object.entries(desks)) {
      for (const name of names as string[]) {
        const email = `${name.replace(' ', '-')}@${surname}.example.com`.toLowerCase();
        const { id } = await ctx
          .store(contact)
          .insert({ owner, name, surname, email, company: `Example ${surname}`, groups: [groupId] });
        await addParts(ctx, id, {
          fields: [{ type: 'phone', label: 'Work', value: `+1 202 555 0${100 + id}` }],
          addresses: [
            {
              label: 'Work',
              street: `${id} Sample Street`,
              city: 'Sampletown',
              region: null,
              postcode: null,
              country: null,
            },
          ],
        });
      }
    }
  }
}
