import { createPanel, html, type SlotContent } from 'skinsmith/components/server';
import { Refusal } from '../errors.ts';
import { humanise } from '../names.ts';
import type { PageContext } from '../navigation/page-context.ts';
import { renderPage } from './render-page.ts';

/** The messages say what happened. Only the development profile shows the error itself. */
export function errorPage(ctx: PageContext, status: number, error?: unknown): Promise<Response> {
  const isShown = ctx.app.settings.profile === 'development' && error instanceof Error && !(error instanceof Refusal);
  const content = [
    isShown ? html`<pre class="app-code">${error.stack}</pre>` : null,
    typed(ctx),
    html`<p><a href="/">${ctx.t('app.home')}</a></p>`,
  ];
  return renderPage(ctx, { title: ctx.t('app.error.title'), content }, status);
}

/** Where the form cannot be shown again, its text can still be copied. */
function typed(ctx: PageContext): SlotContent {
  const entries = ctx.posted?.withoutSecrets().filter(([name, text]) => text && !name.startsWith('_')) ?? [];
  if (!entries.length || ctx.visit.isFromOwnPage === false) return null;
  const rows = entries.map(([name, text]) => html`<dt>${humanise(name)}</dt><dd class="app-lines">${text}</dd>`);
  return createPanel(
    { label: ctx.t('app.error.typed'), level: 2 },
    { default: html`<dl class="app-details">${rows}</dl>` },
  );
}
