import { anyone, field, linkButton, page, registration, routes } from 'skinsmith/app';
import { html } from 'skinsmith/components/server';
import { fullName } from './contacts.ts';
import { homeRoute } from './desk/routes.ts';
import { contact } from './entities.ts';

export const welcome = page(routes.home, { title: 'Your contacts, in one place', restrict: anyone })
  .enter((ctx) => (ctx.identity.loggedIn ? homeRoute : undefined))
  .view((ctx) => ({
    width: 'narrow',
    content: html`
      <p>${ctx.t('Keep addresses, notes and files, sort them into groups, and take them with you as vCard or CSV.')}</p>
      <div class="app-buttons">
        ${linkButton(routes.login.href(), ctx.t('app.login.title'), 'primary')}
        ${linkButton(routes.register.href(), ctx.t('app.register.title'))}
      </div>`,
  }));

const personalName = field.string({ required: true, min: 3, max: 45 });

export const signUp = registration({
  fields: {
    username: field.string({ required: true, min: 5, max: 20 }),
    name: personalName,
    surname: personalName,
    company: field.string(),
  },
  reserved: ['guest', 'admin', 'editor', 'root', 'anonymous'],
  captcha: true,
  name: fullName,
  async run(ctx, user, { name, surname, company, email }) {
    await ctx.store(contact).insert({ name, surname, company, email, isUser: true });
    const values = { name: user.name, username: user.username, url: ctx.origin };
    const text = ctx.t('Hello {name}. Your username is {username}, and your contacts are at {url}', values);
    await ctx.mail({ to: email, subject: ctx.t('Welcome to Contacts'), text });
    const admin = await ctx.asSystem().accounts.find({ username: 'admin' });
    const news = html`<p><a href="${ctx.origin + routes.user.href(user)}">${user.name}</a> has signed up.</p>`;
    if (admin) await ctx.mail({ to: admin.email, subject: `New user: ${user.username}`, html: news });
  },
});
