import type { HonoRequest } from 'hono';
import { Refusal } from '../errors.ts';
import { Posted } from '../forms/posted.ts';
import type { Context } from './context.ts';

const MEGABYTE = 1024 * 1024;

export function limitsOf({ app }: Context): { form: number; upload: number } {
  return { form: MEGABYTE, upload: 25 * MEGABYTE, ...app.config.limits };
}

/** Reads a form, within the limits. */
export async function readBody(ctx: Context, request: HonoRequest): Promise<Posted> {
  const { form, upload } = limitsOf(ctx);
  const type = request.header('content-type') ?? '';
  const isMultipart = /^multipart\/form-data/i.test(type);
  const limit = isMultipart ? upload : form;
  const length = request.header('transfer-encoding') ? undefined : request.header('content-length');
  if (Number(length) > limit) throw new Refusal(413, 'app.error.tooLarge');
  const bytes = length ? Buffer.from(await request.arrayBuffer()) : await readUpTo(request.raw.body, limit);
  if (!bytes.length || /^application\/x-www-form-urlencoded/i.test(type)) {
    return new Posted(new URLSearchParams(bytes.toString()));
  }
  if (!isMultipart) throw new Refusal(415, 'app.error.badRequest');
  const parts = await new Request('http://localhost', {
    method: 'POST',
    body: bytes,
    headers: { 'content-type': type },
  })
    .formData()
    .catch(() => Promise.reject(new Refusal(400, 'app.error.badRequest')));
  const entries = [...parts];
  const textLength = entries.reduce(
    (sum, [name, value]) => sum + name.length + (typeof value === 'string' ? value.length : 0),
    0,
  );
  if (textLength > form) throw new Refusal(413, 'app.error.tooLarge');
  return new Posted(entries);
}

async function readUpTo(body: ReadableStream<Uint8Array> | null, limit: number): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0, chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > limit) throw new Refusal(413, 'app.error.tooLarge');
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}
