// A file that a form holds is named by a signed ticket, so that it survives a refusal and no other can be claimed.
import { cleanFileName } from '../data/files.ts';
import type { Fault } from '../errors.ts';
import { isSame, signature } from '../security/tokens.ts';
import type { Context } from '../server/context.ts';
import type { Field, StoredFile } from './field-types.ts';
import type { Posted } from './posted.ts';
import { applyRules, type Checked } from './rules.ts';

/** It holds for the user, not the browser, so that it outlasts a session. */
const proofOf = ({ app, identity, visit }: Context, data: string): string =>
  signature(app.secret, `file ${identity.user?.id ?? visit.browser} ${data}`);

export function ticketOf(ctx: Context, file: StoredFile): string {
  const data = Buffer.from(JSON.stringify(file)).toString('base64url');
  return `${data}.${proofOf(ctx, data)}`;
}

export function fileOf(ctx: Context, ticket: string): StoredFile | undefined {
  const [data = '', proof = ''] = ticket.split('.');
  return isSame(proof, proofOf(ctx, data)) ? JSON.parse(Buffer.from(data, 'base64url').toString()) : undefined;
}

export async function bindFiles(ctx: Context, field: Field, name: string, posted: Posted): Promise<Checked> {
  const isSingle = field.type === 'file';
  // A request that only validates leaves the files out, so they cannot be missed.
  if (ctx.visit.header('rich-validate') !== undefined) return { value: isSingle ? null : [] };
  const tickets = posted.texts(name).filter(Boolean);
  let files = tickets.flatMap((ticket) => fileOf(ctx, ticket) ?? []);
  if (files.length < tickets.length) return { fault: { text: 'app.field.invalid' } };
  let fault: Fault | undefined;
  const uploads = posted.files(name);
  for (const upload of isSingle ? uploads.slice(-1) : uploads) {
    const facts = { id: 'new', name: cleanFileName(upload.name), type: upload.type, size: upload.size };
    // Nothing that would be refused reaches the disk.
    const refused = applyRules(field, isSingle ? facts : [...files, facts], 'UTC');
    fault ??= refused.fault;
    if (refused.fault) continue;
    const saved = await ctx.files.save(new Uint8Array(await upload.arrayBuffer()), facts);
    files = isSingle ? [saved] : [...files, saved];
  }
  posted.set(
    name,
    files.map((file) => ticketOf(ctx, file)),
  );
  return fault ? { fault } : applyRules(field, isSingle ? files.at(-1) : files, 'UTC');
}
