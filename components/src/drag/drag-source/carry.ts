import { handleKeys } from '#cdk';
import { targetAround, targetsFor } from '../targets.ts';
import type { Drag } from './drag.ts';

/** Moves a drag with no button held: keys step through the targets, and a click or a tap on one drops there. */
export function carry(drag: Drag): void {
  const step = (by: 1 | -1) => (): void => {
    const all = targetsFor(drag.source);
    const index = drag.over ? all.indexOf(drag.over) : -1;
    drag.moveTo(all.at(index < 0 ? Math.min(by, 0) : (index + by) % all.length));
    drag.over?.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  const drop = (event: KeyboardEvent): void => {
    if (!event.repeat) drag.drop();
  };

  drag.listen('keydown', (event) => {
    const isHandled = handleKeys(event, {
      ArrowDown: step(1),
      ArrowForward: step(1),
      Tab: step(1),
      ArrowUp: step(-1),
      ArrowBack: step(-1),
      'Shift+Tab': step(-1),
      Enter: drop,
      Space: drop,
      Escape: () => drag.cancel(),
    });
    if (isHandled) event.stopPropagation();
  });

  drag.listen('pointermove', (event) => drag.moveTo(targetAround(event.target as Element, drag.source)));

  drag.listen('click', (event) => {
    const clicked = event.target as Element;
    const isOnSource = drag.source.contains(clicked);
    // A screen reader's Enter arrives as a click on the handle, with no pointer behind it.
    if (!isOnSource || event.detail) drag.moveTo(isOnSource ? undefined : targetAround(clicked, drag.source));
    if (isOnSource || drag.over) {
      event.preventDefault();
      event.stopPropagation();
    }
    drag.drop();
  });
}
