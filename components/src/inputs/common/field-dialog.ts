import { handleKeys, targetOf } from '#cdk';
import { isVisible } from '../../shared/is-visible.ts';
import { Popup } from '../../shared/popup.ts';

type Host = HTMLElement & { open: boolean };

const STOPS = ':is(button, input, select):enabled:not([tabindex="-1"]), [tabindex="0"]';

/** The popup in which a field's value is picked. It keeps the Tab key, and closes on Escape or a press elsewhere. */
export class FieldDialog {
  readonly #host: Host;
  readonly #toggled: (open: boolean) => void;
  readonly #popup = new Popup();
  #wasOpen = false;

  constructor(host: Host, toggled: (open: boolean) => void) {
    this.#host = host;
    this.#toggled = toggled;
  }

  /** For `connected`. */
  connect(signal: AbortSignal): void {
    const closeIfOutside = (event: Event): void => {
      if (!event.composedPath().includes(this.#host)) this.#host.open = false;
    };
    document.addEventListener('pointerdown', closeIfOutside, { capture: true, signal });
    document.addEventListener('focusin', closeIfOutside, { signal });
    signal.addEventListener('abort', () => {
      this.#host.open = false;
      this.#popup.hide();
    });
  }

  /** For `rendered`. */
  place(dialog: HTMLElement | undefined, anchor: HTMLElement | undefined): void {
    const { open } = this.#host;
    if (open) this.#popup.show(dialog, anchor);
    else this.#popup.hide();
    if (open === this.#wasOpen) return;
    this.#wasOpen = open;
    this.#toggled(open);
  }

  /** Gives the focus back to the field. */
  close(): void {
    this.#host.open = false;
    this.#host.focus();
  }

  /** For `keydown` in the field. `show` opens the dialog and moves the focus into it. */
  pressInField(event: KeyboardEvent, show: () => void): void {
    handleKeys(event, { ArrowDown: show, 'Alt+ArrowDown': show, Escape: () => this.#host.open && this.close() });
  }

  /** For `keydown` on the dialog. */
  press(event: KeyboardEvent, dialog: HTMLElement | undefined): void {
    const wrap = (from: number, to: number) => (): unknown => {
      const stops = [...(dialog?.querySelectorAll<HTMLElement>(STOPS) ?? [])].filter(isVisible);
      return targetOf(event) === stops.at(from) && stops.at(to)?.focus();
    };
    handleKeys(event, { Escape: () => this.close(), Tab: wrap(-1, 0), 'Shift+Tab': wrap(0, -1) });
  }
}
