import { html, type SlotContent } from 'skinsmith/components/server';
import type { Fields, Untyped, Values } from '../forms/field-types.ts';
import { type Form, type FormOptions, openForm } from '../forms/form.ts';
import { type ButtonOptions, button, guardFields } from '../forms/form-parts.ts';
import type { Posted } from '../forms/posted.ts';
import { Context } from '../server/context.ts';
import type { PageDefinition } from './page-definition.ts';
import { hrefOf, Link, type LinkParams } from './route.ts';

export type ActionTypes = Record<string, { input: unknown; outcome: string }>;

type InputOf<A extends ActionTypes, Name extends keyof A> = Extract<A[Name]['input'], Fields>;

/** The context of a request for a page. */
export class PageContext<
  P extends Fields = Fields,
  State = unknown,
  Data = unknown,
  A extends ActionTypes = Record<string, { input: Fields; outcome: string }>,
> extends Context {
  declare params: Values<P>;
  /** What the page's `load` gave. */
  data!: Data;
  /** @internal */
  input: Untyped = {};
  /** The declaration that is being served. */
  page: PageDefinition | undefined;
  /** @internal The form that was sent, for as long as the page should show what was typed. */
  posted: Posted | undefined;
  /** @internal */
  hasConflict = false;

  /** The state of the page's conversation. */
  get state(): State {
    return this.conversation.state as State;
  }

  /** This page, with some of its parameters changed: for `ctx.url`, or as an outcome. */
  here(changes: Partial<LinkParams<P>> = {}): Link {
    return new Link(this.page ? hrefOf(this.page.route, { ...this.params, ...changes }) : this.visit.url.pathname);
  }

  /** The form of an action. It shows `values`, or after a refusal what was typed. */
  form<Name extends keyof A & string>(
    action: Name,
    values: Partial<Values<InputOf<A, Name>>> = {},
    options: FormOptions<InputOf<A, Name>> = {},
  ): Promise<Form<InputOf<A, Name>, keyof A & string>> {
    const found = this.page?.findAction(action, this as never);
    if (!found) throw new TypeError(`${this.visit.url.pathname} has no action "${action}".`);
    return openForm(this as never, action, (found.input ?? {}) as never, values, options);
  }

  /** A button that runs an action, in a form of its own. Within another form, use that form's `button`. */
  button<Name extends keyof A & string>(
    action: Name,
    label: string,
    options: ButtonOptions<Partial<Values<InputOf<A, Name>>>> = {},
  ): SlotContent {
    const content = [guardFields(this), button(this, action, label, options)];
    return html`<form class="app-inline" method="post" action="${this.url(this.here())}">${content}</form>`;
  }
}
