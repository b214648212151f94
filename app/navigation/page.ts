import type { Fields, Values } from '../forms/field-types.ts';
import type { Awaitable } from '../names.ts';
import type { View } from '../views/render-page.ts';
import type { ConversationKind } from './conversation.ts';
import type { ActionTypes, PageContext } from './page-context.ts';
import type {
  ActionDefinition,
  ActionOptions,
  EnterOptions,
  Outcome,
  PageDefinition,
  PageOptions,
  RuleEffects,
  WildcardPage,
} from './page-definition.ts';
import type { Route } from './route.ts';

type None = Record<never, never>;

/** Under this name a page's types keep the outcomes of its page actions. */
type Entered = '(enter)';

type With<A, Name extends string, Input, Result> = A & Record<Name, { input: Input; outcome: Extract<Result, string> }>;

/** A rule can name only the page's actions, and only the outcomes that they return. */
export type Rule<Ctx, A extends ActionTypes> = Omit<RuleEffects<Ctx>, 'evaluate'> &
  (
    | { [Name in keyof A]: { action: Name; outcome?: A[Name]['outcome']; evaluate?: never } }[keyof A]
    | { action?: never; outcome?: A[keyof A]['outcome']; evaluate?: never }
    | { action?: keyof A; outcome?: string; evaluate: NonNullable<RuleEffects<Ctx>['evaluate']> }
  );

/** Each method adds to the page and gives it back, with what it added in its type: write them in this order. */
export class Page<P extends Fields = Fields, State = undefined, Data = undefined, A extends ActionTypes = None> {
  /** @internal */
  readonly definition: PageDefinition;
  readonly route: Route<P>;
  readonly #actions = new Map<string, ActionDefinition>();

  constructor(route: Route<P>, options: PageOptions) {
    this.route = route;
    this.definition = { ...options, route, entering: [], rules: [], findAction: (name) => this.#actions.get(name) };
  }

  /** The page needs such a conversation, whose state is then `ctx.state`. With `begin`, a visit starts one. */
  within<Kept extends object>(kind: ConversationKind<Kept>, { begin = false } = {}): Page<P, Kept, Data, A> {
    this.definition.within = { kind, begin };
    return this as never;
  }

  /** A page action: it runs on each request, in a transaction, once the parameters are bound. */
  enter<const Result extends Outcome>(
    run: (ctx: PageContext<P, State>) => Awaitable<Result>,
    options: EnterOptions = {},
  ): Page<P, State, Data, With<A, `${Entered}${Extract<Result, string>}`, None, Result>> {
    this.definition.entering.push({ ...options, run: run as never });
    return this as never;
  }

  /** Reads what actions and the view need, which is then `ctx.data`. */
  load<Loaded>(load: (ctx: PageContext<P, State>) => Awaitable<Loaded>): Page<P, State, Loaded, A> {
    this.definition.load = load as never;
    return this as never;
  }

  /** What a button does. It runs in a transaction, and only when `ctx.input` is valid. */
  action<Name extends string, const Result extends Outcome, Input extends Fields = None>(
    name: Name,
    options: ActionOptions<PageContext<P, State, Data>, Input, NoInfer<Values<Input>>>,
    run: (ctx: PageContext<P, State, Data> & { input: Values<Input> }) => Awaitable<Result>,
  ): Page<P, State, Data, With<A, Name, Input, Result>> {
    const path = this.route.patterns[0];
    if (!/^[a-z]\w*$/i.test(name)) throw new TypeError(`${path}: "${name}" cannot name an action. Use one word.`);
    if (this.#actions.has(name)) throw new TypeError(`${path} has two actions called "${name}".`);
    this.#actions.set(name, { ...options, run } as never);
    return this as never;
  }

  /** Where an outcome leads. The first rule that matches wins; with none, the page is loaded afresh. */
  rule(rule: Rule<PageContext<P, State, Data>, A>): this {
    this.definition.rules.push(rule as never);
    return this;
  }

  view(view: View<PageContext<P, State, Data, A>>): this {
    this.definition.view = view as never;
    return this;
  }
}

/**
 * Declares a page. It needs a login unless `restrict` says otherwise.
 *
 * @example
 * ```ts
 * import { field, page, route } from 'skinsmith/app';
 *
 * const thanks = route('/thanks');
 *
 * export const feedback = page(route('/feedback'), { title: 'Feedback', menu: true })
 *   .action('send', { input: { words: field.text({ required: true }) } }, async (ctx) => {
 *     await ctx.mail({ to: 'team@example.com', subject: 'Feedback', text: ctx.input.words });
 *     return 'sent';
 *   })
 *   .rule({ action: 'send', outcome: 'sent', redirect: thanks })
 *   .view(async (ctx) => (await ctx.form('send')).render());
 * ```
 */
export function page<P extends Fields>(route: Route<P>, options: PageOptions = {}): Page<P> {
  return new Page(route, options);
}

/**
 * Adds a restriction, a page action or rules to every page whose path starts alike. `*` covers them all, the login
 * page too. A page's own rules are tried first.
 *
 * @example
 * ```ts
 * import { everyPage, hasRole } from 'skinsmith/app';
 *
 * export const adminOnly = everyPage('/admin/*', { restrict: hasRole('admin') });
 * ```
 */
export function everyPage(covers: `${string}*`, additions: Omit<WildcardPage, 'covers'>): WildcardPage {
  return { covers, ...additions };
}

export const isWildcard = (value: unknown): value is WildcardPage =>
  typeof (value as WildcardPage | null)?.covers === 'string';
