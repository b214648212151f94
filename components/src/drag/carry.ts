import { contains, handleKeys, targetOf } from '#cdk';
import type { Drag } from './drag.ts';
import { targetAround, targetsFor } from './targets.ts';

/** Moves a drag with no button held: keys step through the targets, and a click or a tap on one drops there. */
export function carry(drag: Drag): void {
  const step = (by: 1 | -1) => (): void => {
    const all = targetsFor(drag.dragged);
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

  drag.listen('pointermove', (event) => drag.moveTo(targetAround(targetOf(event), drag.dragged)));

  drag.listen('click', (event) => {
    const clicked = targetOf(event);
    const isOnSource = contains(drag.dragged.element, clicked);
    // A screen reader's Enter arrives as a click on the handle, with no pointer behind it.
    if (!isOnSource || event.detail) drag.moveTo(isOnSource ? undefined : targetAround(clicked, drag.dragged));
    if (isOnSource || drag.over) {
      event.preventDefault();
      event.stopPropagation();
    }
    drag.drop();
  });
}
