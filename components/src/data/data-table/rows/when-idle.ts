/** How long to work at a time, and to pause, in a browser that cannot say when it is idle. */
const SLICE_MS = 8;

type Scheduling = { scheduling?: { isInputPending(): boolean } };

/** An idle period lasts up to 50 ms, and a key press does not end it. */
const isUserWaiting = (): boolean => Boolean((navigator as Scheduling).scheduling?.isInputPending());

/** Calls `step` whenever the browser is idle, until it gives false. */
export function whenIdle(step: () => boolean): void {
  const work = (hasTime: () => boolean): void => {
    while (step()) {
      if (hasTime() && !isUserWaiting()) continue;
      whenIdle(step);
      return;
    }
  };
  const workOneSlice = (): void => {
    const until = performance.now() + SLICE_MS;
    work(() => performance.now() < until);
  };
  if ('requestIdleCallback' in globalThis) requestIdleCallback((idle) => work(() => idle.timeRemaining() >= 1));
  else setTimeout(workOneSlice, SLICE_MS);
}
