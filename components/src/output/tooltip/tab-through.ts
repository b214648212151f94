import { contains, handleKeys, targetOf } from '#cdk';
import { tabStopsIn } from '../../shared/tab-stops.ts';

/**
 * Makes the Tab key go from a control through its popover and on, wherever that stands in the document.
 * `close` hides the popover at once, and gives the focus back to the control.
 */
export function tabThrough(event: KeyboardEvent, control: HTMLElement, popover: HTMLElement, close: () => void): void {
  const [focused, stops] = [targetOf(event), tabStopsIn(popover)];
  const forward = (): boolean => {
    if (focused === control && stops[0]) stops[0].focus();
    else if (contains(popover, focused) && focused === (stops.at(-1) ?? popover)) close();
    return focused === control && stops.length > 0;
  };
  const back = (): boolean => {
    if (focused === stops[0] || focused === popover) control.focus();
    return focused === stops[0] || focused === popover;
  };
  handleKeys(event, { Tab: forward, 'Shift+Tab': back });
}
