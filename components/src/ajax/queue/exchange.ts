import type { Failure, Outcome, QueueRequest } from './types.ts';

export const failed = (failure: Failure): Outcome => ({ type: 'failed', failure });

/** Sends one request and reads all of its reply. Never rejects. */
export async function exchange(request: QueueRequest, timeout: number, signal: AbortSignal): Promise<Outcome> {
  const { url, method, headers, body, acceptStatuses } = request;
  const deadline = timeout > 0 ? AbortSignal.timeout(Math.ceil(Math.min(timeout, 2 ** 31 - 1))) : undefined;
  try {
    const response = await fetch(url, { method, headers, body, signal: AbortSignal.any([signal, deadline ?? signal]) });
    const { status, redirected } = response;
    const reply = { status, redirected, headers: response.headers, url: response.url, text: await response.text() };
    if (status < 400 || acceptStatuses?.includes(status)) return { type: 'done', reply };
    return failed({ reason: 'status', message: `${url} answered with status ${status}.`, reply });
  } catch (error) {
    if (signal.aborted) return { type: 'cancelled' };
    if (deadline?.aborted) return failed({ reason: 'timeout', message: `${url} did not answer in ${timeout} ms.` });
    return failed({ reason: 'network', message: `${url} could not be reached: ${(error as Error).message}` });
  }
}
