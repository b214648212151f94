import { loggedIn, type Restrictions } from '../security/restrictions.ts';
import type { Context } from '../server/context.ts';
import type { PageDefinition, WildcardPage } from './page-definition.ts';

/** `/admin/*` also covers `/admin`. */
export function wildcardsOf({ app }: Context, { route }: PageDefinition): WildcardPage[] {
  return app.wildcards.filter(({ covers }) => route.patterns.some((one) => `${one}/`.startsWith(covers.slice(0, -1))));
}

export function restrictionsOf(ctx: Context, page: PageDefinition): Restrictions {
  return [page.restrict ?? loggedIn, ...wildcardsOf(ctx, page).map(({ restrict = [] }) => restrict)].flat();
}
