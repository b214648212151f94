import { createPanel, type SlotContent } from 'skinsmith/components/server';
import type { Parts } from '../views/render-page.ts';

/** A narrow page with one panel, and whatever follows it. */
export const card = (content: SlotContent, after?: SlotContent): Parts => ({
  width: 'narrow',
  content: [createPanel({}, { default: content }), after],
});
