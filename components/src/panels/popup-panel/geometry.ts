import { handleKeys } from '#cdk';
import { pin, STEP } from './move.ts';

export const GEOMETRY = ['left', 'top', 'width', 'height', 'minWidth', 'minHeight', 'maxWidth', 'maxHeight'] as const;

type Geometry = Record<(typeof GEOMETRY)[number], string | undefined>;

const ROOM = '100% - 16px';

/** A bare number is pixels. RichFaces writes `auto`, or -1 for a size, to leave it to the content. */
function lengthOf(name: string, given: string | undefined): string | undefined {
  if (!given || given === 'auto' || given === '-1') return undefined;
  const length = Number.isFinite(Number(given)) ? `${Number(given)}px` : given;
  if (CSS.supports('left', `min(${length})`)) return length;
  console.error(`A popup panel's ${name} cannot be "${given}". Give pixels, or a length such as 30em or 50%.`);
  return undefined;
}

/** Gives a dialog the sizes that are asked for, as far as the window has room. */
export function applySize(dialog: HTMLElement, geometry: Geometry): void {
  for (const name of ['width', 'height', 'minWidth', 'minHeight', 'maxWidth', 'maxHeight'] as const) {
    const length = lengthOf(name, geometry[name]);
    dialog.style[name] = length ? `min(${length}, ${ROOM})` : '';
  }
  // The stylesheet's limits are for a panel that goes by its content.
  if (!dialog.style.width) return;
  dialog.style.maxWidth ||= `calc(${ROOM})`;
  dialog.style.minWidth ||= `min(10em, ${dialog.style.width})`;
}

/** Puts a dialog that is open where it is asked for, within the window. An axis that is not given is centred. */
export function applyPosition(dialog: HTMLElement, geometry: Geometry): void {
  const [left, top] = [lengthOf('left', geometry.left), lengthOf('top', geometry.top)];
  Object.assign(dialog.style, { inset: '', margin: '' });
  if (left)
    Object.assign(dialog.style, {
      left: `clamp(0px, ${left}, 100% - ${dialog.offsetWidth}px)`,
      right: 'auto',
      marginInline: '0',
    });
  if (top)
    Object.assign(dialog.style, {
      top: `clamp(0px, ${top}, 100% - ${dialog.offsetHeight}px)`,
      bottom: 'auto',
      marginBlock: '0',
    });
}

export function resizeByKey(dialog: HTMLElement, event: KeyboardEvent, reset: () => void): void {
  const by = (across: number, down: number) => (): void => {
    const { offsetWidth, offsetHeight } = dialog;
    pin(dialog);
    Object.assign(dialog.style, { width: `${offsetWidth + across}px`, height: `${offsetHeight + down}px` });
    // Again, for the limits that keep its new size within the window.
    pin(dialog);
  };
  handleKeys(event, {
    ArrowForward: by(STEP, 0),
    ArrowBack: by(-STEP, 0),
    ArrowDown: by(0, STEP),
    ArrowUp: by(0, -STEP),
    Home: reset,
  });
}
