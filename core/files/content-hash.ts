import { createHash } from 'node:crypto';

/** A short, stable name for some content. */
export function contentHash(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 12);
}
