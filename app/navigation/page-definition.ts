// What the builder in page.ts makes, and the server runs. The types that tie its parts together are the builder's.
import type { Fault, TextValues } from '../errors.ts';
import type { Fields, Untyped } from '../forms/field-types.ts';
import type { Awaitable } from '../names.ts';
import type { Restrictions } from '../security/restrictions.ts';
import type { Limit } from '../security/throttle.ts';
import type { View } from '../views/render-page.ts';
import type { BeginOptions, ConversationKind } from './conversation.ts';
import type { Severity } from './messages.ts';
import type { PageContext } from './page-context.ts';
import type { AnyRoute, Destination } from './route.ts';

/** A word for the rules, a page to redirect to, a whole reply, or nothing to show the page again. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement gives void
export type Outcome = string | Destination | Response | undefined | void;

export interface PageOptions {
  /** A text's key, or the words. A view can give another. */
  title?: string;
  /** Default: `loggedIn`. */
  restrict?: Restrictions;
  /** Puts the page in the menu, for those who pass its restrictions, under its title or this text. */
  menu?: boolean | string;
}

export interface ActionOptions<Ctx = PageContext, Input extends Fields = Fields, Typed = Untyped> {
  /** The only fields that are read from the request. */
  input?: Input;
  /** As well as the page's. */
  restrict?: Restrictions;
  /** Rules across fields. It gets those that are valid, and also runs for a validate-only request. */
  check?(input: Partial<Typed>, ctx: Ctx): Awaitable<readonly Fault<NoInfer<keyof Input & string>>[] | undefined>;
  /** The record that is being edited, or `null` for a new one: its own values pass, and others' unique ones do not. */
  stored?(ctx: Ctx): object | null;
  /** For each client address. */
  throttle?: Limit;
  /** `false` for work that must not hold a transaction open, or must stay done if the action fails. */
  transaction?: boolean;
}

export interface ActionDefinition extends ActionOptions {
  run(ctx: PageContext): Awaitable<Outcome>;
}

export interface EnterOptions {
  /** Whether the page's parameters passed validation. Default: `valid`. */
  when?: 'valid' | 'invalid' | 'always';
}

export interface RuleEffects<Ctx = PageContext> {
  /** Computed, and tested against `outcome` in place of the action's. */
  evaluate?(ctx: Ctx): Awaitable<string | number | boolean | null | undefined>;
  if?(ctx: Ctx): Awaitable<boolean>;
  /** Also applies when there is no outcome, which otherwise shows the page again. */
  always?: boolean;
  redirect?: Destination | ((ctx: Ctx) => Awaitable<Destination>);
  /** Shows another page's view in this reply. Its restrictions apply. */
  render?: Destination | ((ctx: Ctx) => Awaitable<Destination>);
  begin?: ConversationKind | (BeginOptions & { conversation: ConversationKind });
  end?: boolean | 'root';
  message?: string | { text: string; severity?: Severity; values?(ctx: Ctx): TextValues };
}

export interface RuleDefinition extends RuleEffects {
  action?: string;
  outcome?: string;
}

export interface Entering extends EnterOptions {
  run(ctx: PageContext): Awaitable<Outcome>;
}

export interface PageDefinition extends PageOptions {
  route: AnyRoute;
  menuLabel?(ctx: PageContext): string;
  within?: { kind: ConversationKind; begin: boolean };
  entering: Entering[];
  load?(ctx: PageContext): Awaitable<unknown>;
  findAction(name: string, ctx: PageContext): ActionDefinition | undefined;
  rules: RuleDefinition[];
  view?: View<PageContext>;
  /** Throws if the declaration is incomplete. */
  check?(): void;
}

/** What `everyPage` adds to the pages whose path it covers. */
export interface WildcardPage {
  covers: string;
  restrict?: Restrictions;
  enter?(ctx: PageContext): Awaitable<Outcome>;
  rules?: readonly RuleDefinition[];
}
