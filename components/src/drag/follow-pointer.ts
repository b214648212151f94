import { parseHtml } from '#cdk';
import { fillTemplate } from '../shared/fill-template.ts';
import type { PointerDrag } from '../shared/pointer-drag.ts';
import type { Drag } from './drag.ts';
import { targetAround } from './targets.ts';

const STATE_CLASSES = {
  dragging: ['rich-drag-indicator-dragging', 'rf-ind-drag'],
  accept: ['rich-drag-indicator-accept', 'rf-ind-acpt'],
  reject: ['rich-drag-indicator-reject', 'rf-ind-rejt'],
};

/** Moves a drag and its indicator with a pointer, and drops where that is let go. */
export function followPointer(drag: Drag, indicator: HTMLElement, template?: HTMLTemplateElement): PointerDrag {
  fillIndicator(indicator, drag, template);
  indicator.showPopover();
  drag.signal.addEventListener('abort', () => {
    if (indicator.matches(':popover-open')) indicator.hidePopover();
    indicator.replaceChildren();
  });
  return {
    signal: drag.signal,
    move({ x, y, under }) {
      const { at } = drag;
      drag.moveTo(targetAround(under, drag.dragged));
      if (drag.at !== at) fillIndicator(indicator, drag, template);
      indicator.style.translate = `${x}px ${y}px`;
    },
    end: (isDropped) => (isDropped ? drag.drop() : drag.cancel()),
  };
}

function fillIndicator(indicator: HTMLElement, drag: Drag, template: HTMLTemplateElement | undefined): void {
  const state = drag.over ? 'accept' : drag.at ? 'reject' : 'dragging';
  const { values } = drag;
  indicator.classList.remove(...Object.values(STATE_CLASSES).flat());
  indicator.classList.add(...STATE_CLASSES[state]);
  indicator.dataset.label = template ? '' : String(values.message || values.label);
  if (!template) return;
  const content = parseHtml(fillTemplate(template, values));
  for (const part of content.querySelectorAll<HTMLElement>('[data-when]')) {
    if (!part.dataset.when?.split(/\s+/).includes(state)) part.remove();
  }
  indicator.replaceChildren(content);
}
