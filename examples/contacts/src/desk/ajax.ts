import { createAjax, type SlotContent } from 'skinsmith/components/server';

export const WHOLE_DESK = 'groups list detail dialog';

/** Links and forms in `content` update `regions`, and are steps that Back undoes. */
export const navigating = (
  regions: string,
  content: SlotContent,
  more: Parameters<typeof createAjax>[0] = {},
): SlotContent => createAjax({ regions, updateUrl: true, history: 'push', ...more }, { default: content });

/** Links and forms in `content` open, update or close a dialog, and leave the desk as it was typed. */
export const inDialog = (content: SlotContent): SlotContent => createAjax({ regions: 'dialog' }, { default: content });
