/** The values that a text's `{placeholders}` take. */
export type TextValues = Record<string, string | number | boolean | null | undefined>;

/** What is wrong with some input. `text` is a key of the application's texts, or the words themselves. */
export interface Fault<Name extends string = string> {
  field?: Name;
  text: string;
  values?: TextValues;
}

/**
 * A refusal that the user is told of: it has an HTTP status, and its message is a text's key or the words.
 *
 * @example
 * ```ts
 * import { Refusal } from 'skinsmith/app';
 *
 * throw new Refusal(410, 'This offer has ended.');
 * ```
 */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, text: string) {
    super(text);
    this.name = new.target.name;
    this.status = status;
  }
}

/**
 * 404. Also what a record that the user may not read looks like.
 *
 * @example
 * ```ts
 * import { NotFound } from 'skinsmith/app';
 *
 * throw new NotFound('There is no such hotel.');
 * ```
 */
export class NotFound extends Refusal {
  constructor(text = 'app.error.notFound') {
    super(404, text);
  }
}

/**
 * Leads to the login page, and then back.
 *
 * @example
 * ```ts
 * import { type Context, NotLoggedIn } from 'skinsmith/app';
 *
 * function userOf({ identity }: Context) {
 *   if (!identity.user) throw new NotLoggedIn();
 *   return identity.user;
 * }
 * ```
 */
export class NotLoggedIn extends Refusal {
  constructor() {
    super(401, 'app.error.notLoggedIn');
  }
}

/**
 * 403. `what` names the restriction or permission, for the audit event.
 *
 * @example
 * ```ts
 * import { NotAuthorised } from 'skinsmith/app';
 *
 * throw new NotAuthorised('approve own expense');
 * ```
 */
export class NotAuthorised extends Refusal {
  readonly what: string;

  constructor(what: string) {
    super(403, 'app.error.notAuthorised');
    this.what = what;
  }
}

/**
 * Someone else has changed the record since it was read.
 *
 * @example
 * ```ts
 * import { Conflict, onError, routes } from 'skinsmith/app';
 *
 * const errors = [onError(Conflict, { redirect: routes.home, message: 'Someone was quicker.' })];
 * ```
 */
export class Conflict extends Refusal {
  constructor() {
    super(409, 'app.error.conflict');
  }
}

/**
 * Thrown in an action, it rolls back and shows the form again, with each fault beside its field.
 *
 * @example
 * ```ts
 * import { Invalid } from 'skinsmith/app';
 *
 * throw new Invalid({ field: 'nights', text: 'Only {free} nights are free.', values: { free: 2 } });
 * ```
 */
export class Invalid extends Refusal {
  readonly faults: readonly Fault[];

  constructor(...faults: Fault[]) {
    super(422, faults.map(({ field, text }) => (field ? `${field}: ${text}` : text)).join('; '));
    this.faults = faults;
  }
}
