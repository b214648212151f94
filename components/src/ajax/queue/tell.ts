import type { QueueRequest } from './types.ts';

/** Fires an event from a request's source, or from the document once that is gone. Gives false if it was canceled. */
export function tell(type: string, request: QueueRequest, detail: object, cancelable = false): boolean {
  const target = request.source?.isConnected ? request.source : globalThis.document;
  const init = { bubbles: true, composed: true, cancelable, detail: { request, ...detail } };
  return target?.dispatchEvent(new CustomEvent(type, init)) ?? true;
}
