import { type SlotContent, toHtml } from 'skinsmith/components/server';
import type { Awaitable } from '../names.ts';
import type { PageContext } from '../navigation/page-context.ts';
import { isResponse } from '../navigation/responses.ts';
import { assetsPath } from '../server/assets.ts';
import { frame } from './frame.ts';

/** The insertion points and parameters of a layout. To add your own, declare them on this interface. */
export interface Parts {
  content: SlotContent;
  /** In the user's language. Default: the page's. */
  title?: string;
  /** `false` leaves the heading out. */
  heading?: SlotContent | false;
  /** Beside the heading. */
  tools?: SlotContent;
  aside?: SlotContent;
  head?: SlotContent;
  footer?: SlotContent;
  /** `false` leaves out the global messages, for a page that places them itself. */
  messages?: boolean;
  width?: 'narrow' | 'normal' | 'full';
  /** `false` sends the content alone. */
  layout?: Layout | false;
}

export type Layout = (ctx: PageContext, parts: Parts & { title: string }) => Awaitable<SlotContent>;
export type View<Ctx> = (ctx: Ctx) => Awaitable<SlotContent | Parts | Response>;

const isParts = (value: SlotContent | Parts): value is Parts =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, 'content') && !('nodeType' in value);

export const partsOf = (shown: SlotContent | Parts): Parts => (isParts(shown) ? shown : { content: shown });

export async function renderPage(
  ctx: PageContext,
  shown: SlotContent | Parts | Response,
  status: number,
): Promise<Response> {
  if (isResponse(shown)) return shown;
  const { config } = ctx.app;
  const { layout = config.layout ?? frame.layout, ...parts } = partsOf(shown);
  const title = parts.title ?? (ctx.page?.title ? ctx.t(ctx.page.title) : '');
  const messages = [...ctx.messages.pending];
  const options = { base: `${assetsPath()}/components/`, lang: ctx.language };
  const markup = toHtml(layout ? await layout(ctx, { ...parts, title }) : parts.content, options);
  const headers: Record<string, string> = { 'content-type': 'text/html; charset=utf-8' };
  const regions = ctx.visit.header('rich-regions')?.split(' ').filter(Boolean);
  if (regions?.length && !regions.some((id) => markup.includes(` id="${id}"`))) {
    // rich-ajax will load this page whole, which is when its messages should show.
    if (ctx.visit.method === 'GET') ctx.messages.pending = messages;
  } else if (regions) headers['rich-regions'] = 'messages';
  return new Response(markup, { status, headers });
}
