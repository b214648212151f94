import { html, type SlotContent } from 'skinsmith/components/server';
import type { ButtonOptions } from './form-parts.ts';

/**
 * A link that looks like a button.
 *
 * @example
 * ```ts
 * import { linkButton, page, route, routes } from 'skinsmith/app';
 *
 * page(route('/thanks')).view((ctx) => linkButton(ctx.url(routes.home), ctx.t('Go on'), 'primary'));
 * ```
 */
export function linkButton(href: string, label: string, look: ButtonOptions['look'] = 'quiet'): SlotContent {
  return html`<a class="rich-button app-button app-${look}" href="${href}">${label}</a>`;
}
