import { fault, type InputError } from './diagnostic.ts';

const NO_PERMISSION: [string, string] = ['permission is denied', 'Check its permissions, or choose another place.'];
const EXPLANATIONS: Record<string, [cause: string, cure: string]> = {
  ENOENT: ['it does not exist', 'Check the path.'],
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: ['the file system is read-only', 'Choose another place.'],
  ENOSPC: ['the disk is full', 'Free some space and try again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space and try again.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  ENOTDIR: ['a part of the path is a file', 'Name a folder, or move that file away.'],
  EEXIST: ['a file of that name is in the way', 'Move it away, or choose another place.'],
  EBUSY: ['another program is using it', 'Close that program and try again.'],
  ENAMETOOLONG: ['the name is too long', 'Choose a shorter name.'],
  ELOOP: ['it is a circle of symbolic links', 'Remove the link.'],
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Has an error name a path that the user knows, instead of our temporary file there. */
export function blaming(path: string, error: unknown): unknown {
  return errorCode(error) ? Object.assign(error as Error, { path }) : error;
}

/** A file-system error in the user's terms, or `undefined` for any other error. */
export function describeSystemError(error: unknown, file?: string): InputError | undefined {
  const explanation = EXPLANATIONS[errorCode(error) ?? ''];
  if (!explanation) return undefined;
  const path = (error as NodeJS.ErrnoException).path ?? file ?? 'a file';
  return fault(`Cannot use ${path}: ${explanation[0]}.`, explanation[1]);
}
