import type { UserRecord } from '../data/kit-tables.ts';
import { momentOf } from '../data/storage.ts';

export interface User {
  id: string;
  /** In lower case. */
  username: string;
  name: string;
  email: string;
  enabled: boolean;
  /** Whose user this is. An administrator with none can sign in for any tenant. */
  tenant: string | null;
  attributes: Record<string, unknown>;
  lastSignIn: string | null;
}

export interface HeldRole {
  role: string;
  /** The group that it is held within, if any. */
  group?: string;
}

/** The role that only says that a user is in a group. */
export const MEMBER = 'member';

export function userOf({ id, username, name, email, enabled, tenant, attributes, lastSignIn }: UserRecord): User {
  return {
    id,
    username,
    name,
    email,
    enabled: Boolean(enabled),
    tenant,
    attributes: JSON.parse(attributes),
    lastSignIn: lastSignIn === null ? null : momentOf(lastSignIn),
  };
}

export const heldRoleOf = (role: string, group: string | null): HeldRole => (group ? { role, group } : { role });

/** The roles, and those that they include at any depth, each within the same group. */
export function withImplied(
  granted: readonly HeldRole[],
  includes: Record<string, readonly string[]> = {},
): HeldRole[] {
  const all = [...granted];
  for (const { role, group } of all) {
    for (const included of Object.hasOwn(includes, role) ? (includes[role] ?? []) : []) {
      if (!all.some((one) => one.role === included && one.group === group))
        all.push(heldRoleOf(included, group ?? null));
    }
  }
  return all;
}
