const FIRST_REPEAT_MS = 400;

/** Repeats a step while a button is held. */
export class Repeater {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #finish: (() => void) | undefined;

  /** For `connected`. */
  connect(signal: AbortSignal): void {
    for (const type of ['pointerup', 'pointercancel', 'blur']) window.addEventListener(type, this.#release, { signal });
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** `step` gives whether another can follow. `finish` runs once, when none can or the button is let go. */
  hold(step: () => boolean, finish: () => void, interval: number): void {
    const repeat = (delay: number): void => {
      if (step()) this.#timer = setTimeout(repeat, delay, interval);
      else this.#release();
    };
    clearTimeout(this.#timer);
    this.#finish = finish;
    repeat(Math.max(FIRST_REPEAT_MS, interval));
  }

  readonly #release = (): void => {
    const finish = this.#finish;
    this.#finish = undefined;
    clearTimeout(this.#timer);
    finish?.();
  };
}
