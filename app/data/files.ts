import { createReadStream } from 'node:fs';
import { access, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { NotFound } from '../errors.ts';
import type { StoredFile } from '../forms/field-types.ts';
import { download } from '../navigation/responses.ts';
import { randomToken } from '../security/tokens.ts';
import type { Context } from '../server/context.ts';
import type { AnyEntity, FieldName, IdOf } from './entity.ts';

/** Without its folders and control characters. */
export const cleanFileName = (name: string): string =>
  name
    .replace(/^.*[\\/]/s, '')
    .replace(/[\p{Cc}\p{Cf}]/gu, '')
    .slice(-200)
    .trim();

/** Uploads, kept by id outside anything that is served. One that nothing refers to goes after two days. */
export class Files {
  readonly #ctx: Context;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  /** Gives the value for a `file` field. */
  async save(bytes: Uint8Array, { name, type }: { name: string; type: string }): Promise<StoredFile> {
    const { app } = this.#ctx;
    const plainType = /^[\w.+-]{1,80}\/[\w.+-]{1,120}/.exec(type)?.[0] ?? 'application/octet-stream';
    const file = { id: randomToken(), name: cleanFileName(name), type: plainType, size: bytes.length };
    await mkdir(app.settings.uploads, { recursive: true, mode: 0o700 });
    await app.database.kit.insertInto('app_file').values({ id: file.id, checked: Date.now() }).execute();
    await writeFile(this.#pathOf(file), bytes, { flag: 'wx', flush: true });
    return file;
  }

  read(file: StoredFile): Promise<Buffer> {
    return readFile(this.#pathOf(file));
  }

  /** With its original name and type. No permission is checked. */
  async download(file: StoredFile): Promise<Response> {
    const path = this.#pathOf(file);
    await access(path).catch(() => Promise.reject(new NotFound()));
    return download(createReadStream(path), file);
  }

  /** Where a record's file is served, to those who may read the record. */
  href<E extends AnyEntity>(entity: E, id: IdOf<E>, field: FieldName<E>): string {
    return `/_app/files/${[entity.name, id, field].map(encodeURIComponent).join('/')}`;
  }

  #pathOf({ id }: StoredFile): string {
    if (!/^[\w-]+$/.test(id)) throw new NotFound();
    return join(this.#ctx.app.settings.uploads, id);
  }
}
