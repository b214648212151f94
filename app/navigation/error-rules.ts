import type { Destination } from './route.ts';

export interface ErrorRule<E = never> {
  kind: abstract new (...args: never[]) => unknown;
  /** Answers with the error page and this status. Default, without a redirect: 500. */
  status?: number;
  redirect?: Destination;
  /** A text's key or the words, or a function that gives them. */
  message?: string | ((error: E) => string);
  /** Ends the conversation, with all that are nested in it. */
  end?: boolean;
}

/**
 * Maps a class of errors to a status or a redirect. The transaction has rolled back by then. The first rule wins,
 * and one for `Error` takes whatever is no `Refusal`. List it in `errors`, or among the pages.
 *
 * @example
 * ```ts
 * import { onError, route } from 'skinsmith/app';
 *
 * class SoldOut extends Error {}
 *
 * const errors = [onError(SoldOut, { redirect: route('/hotels'), message: 'That room has gone.', end: true })];
 * ```
 */
export function onError<E>(kind: abstract new (...args: never[]) => E, rule: Omit<ErrorRule<E>, 'kind'>): ErrorRule {
  return { kind, ...rule };
}

export const isErrorRule = (value: unknown): value is ErrorRule =>
  typeof (value as ErrorRule | null)?.kind === 'function';
