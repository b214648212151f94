/** How long to work at a time: a key press waits no longer. */
const SLICE_MS = 8;

type Scheduler = { postTask(task: () => void, options: { priority: 'background' }): Promise<void> };

/**
 * Calls `step` whenever the browser has nothing else to do, until it gives false. Not by `requestIdleCallback`, which
 * Chromium may never call on a page that stands still after a click.
 */
export function whenIdle(step: () => boolean): void {
  const work = (): void => {
    const until = performance.now() + SLICE_MS;
    while (step()) {
      if (performance.now() < until) continue;
      whenIdle(step);
      return;
    }
  };
  const { scheduler } = globalThis as { scheduler?: Scheduler };
  if (scheduler) void scheduler.postTask(work, { priority: 'background' });
  else setTimeout(work, SLICE_MS);
}
