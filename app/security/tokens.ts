import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

export const randomToken = (bytes = 24): string => randomBytes(bytes).toString('base64url');

export const digest = (text: string): string => createHash('sha256').update(text).digest('base64url');

export const signature = (secret: string, text: string): string =>
  createHmac('sha256', secret).update(text).digest('base64url');

export function isSame(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}
