import type { IncomingMessage } from 'node:http';
import * as z from 'zod/mini';
import { Refused } from './refusal.ts';

const LOOPBACK = /^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i;
const LARGEST_BODY = 1024 * 1024;

const text = z.nullable(z.string());
export const draftSchema = z.object({
  skin: z.string(),
  edits: z.array(z.object({ key: z.string().check(z.regex(/\S/)), value: text, was: text })),
});
export const deriveSchema = z.object({ color: z.string().check(z.regex(/^#[\da-f]{6}$/i)), dark: z.boolean() });
export const viewSchema = z.object({
  skin: z.string(),
  drafts: z.array(draftSchema),
  dark: z.optional(z.boolean()),
  bridge: z.optional(z.string()),
});

/** Another site can point its own name at loopback, and would then be of one origin with the studio. */
export function checkHost({ headers }: IncomingMessage): void {
  if (!LOOPBACK.test(headers.host ?? '')) throw new Refused(403, 'Open the studio as localhost or 127.0.0.1.');
}

/** The body of a request that came from the studio's own page. */
export async function readBody<Body>(request: IncomingMessage, schema: z.ZodMiniType<Body>): Promise<Body> {
  const { origin, host, 'content-type': type = '' } = request.headers;
  if (origin !== `http://${host}`) throw new Refused(403, "Only the studio's own page may do this.");
  if (!/^application\/json\b/.test(type)) throw new Refused(415, 'Send JSON.');
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length <= LARGEST_BODY) chunks.push(chunk);
  }
  if (length > LARGEST_BODY) throw new Refused(413, 'These edits are too large.');
  try {
    return z.parse(schema, JSON.parse(Buffer.concat(chunks).toString()));
  } catch {
    throw new Refused(400, 'This is not a request that the studio makes.');
  }
}
