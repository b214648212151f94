const QUIET_MS = 400;
const FRAME_MS = 100;

/** Runs a job that counts its steps. On a terminal, one that takes a while shows how far it has come. */
export async function withProgress<T>(
  label: string,
  job: (onProgress: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  let nextFrame = Date.now() + QUIET_MS;
  let isShown = false;
  try {
    return await job((done, total) => {
      if (!process.stderr.isTTY || Date.now() < nextFrame) return;
      nextFrame = Date.now() + FRAME_MS;
      isShown = true;
      process.stderr.write(`\r\x1b[K${label} ${done} of ${total}`);
    });
  } finally {
    if (isShown) process.stderr.write('\r\x1b[K');
  }
}
