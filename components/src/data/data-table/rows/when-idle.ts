/** How long to work at a time, and to pause, in a browser that cannot say when it is idle. */
const SLICE_MS = 8;

/** Calls `step` whenever the browser is idle, until it gives false. */
export function whenIdle(step: () => boolean): void {
  const work = (allowed: number): void => {
    const until = performance.now() + Math.min(allowed, SLICE_MS);
    while (step()) {
      if (performance.now() < until) continue;
      whenIdle(step);
      return;
    }
  };
  if ('requestIdleCallback' in globalThis) requestIdleCallback((deadline) => work(deadline.timeRemaining()));
  else setTimeout(work, SLICE_MS, SLICE_MS);
}
