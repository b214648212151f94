import { AbilityBuilder, createMongoAbility, type MongoAbility } from '@casl/ability';
import type { Conditions } from '../data/conditions.ts';
import type { AnyEntity } from '../data/entity.ts';
import type { Context } from '../server/context.ts';
import type { Identity } from './identity.ts';
import type { User } from './user.ts';

/** `manage` is all of them. `grant` is sharing a record with others. Any other word is an action of your own. */
export type Action = 'read' | 'insert' | 'update' | 'delete' | 'grant' | 'manage' | (string & {});

type Allow<R> = (action: Action | Action[], conditions?: Conditions<R>) => void;

export type GuestRule<R> = (rules: { can: Allow<R>; cannot: Allow<R> }) => void;

/** Later rules win over earlier ones. */
export type AccessRule<R> = (rules: {
  can: Allow<R>;
  cannot: Allow<R>;
  /** Lets the user make records, and do everything to those that they made. */
  own(): void;
  user: User;
  identity: Identity;
}) => void;

/** Permissions on targets that are no entities, such as `accounts` or a report. `id` narrows one to a record. */
export type PermissionRule = (rules: {
  can(action: Action | Action[], target: string, conditions?: Conditions<{ id: string }>): void;
  cannot(action: Action | Action[], target: string, conditions?: Conditions<{ id: string }>): void;
  user: User;
  identity: Identity;
}) => void;

export const ADMIN = 'admin';

/** What the user may do to one entity or other target. Stored grants come on top of it. */
export function abilityOf({ identity, app }: Context, target: AnyEntity | string): MongoAbility {
  const { can, cannot, build } = new AbilityBuilder<MongoAbility>(createMongoAbility);
  const { user } = identity;
  if (user && identity.hasRole(ADMIN)) can('manage', 'all');
  if (typeof target === 'string') {
    if (user) app.config.permissions?.({ can, cannot, user, identity } as never);
    return build();
  }
  const { name, options, columns } = target;
  const rules = {
    can: (action: Action | Action[], conditions?: object) => void can(action, name, defined(name, conditions)),
    cannot: (action: Action | Action[], conditions?: object) => void cannot(action, name, defined(name, conditions)),
  };
  const own = (): void => {
    if (!columns.has('owner')) return;
    rules.can('manage', { owner: user?.id });
    rules.can('insert');
  };
  options.guests?.(user ? { ...rules, cannot() {} } : rules);
  if (user && options.access) options.access({ ...rules, own, user, identity });
  else if (user) own();
  return build();
}

function defined(entity: string, conditions: object | undefined): never {
  const [name] = Object.entries(conditions ?? {}).find(([, value]) => value === undefined) ?? [];
  if (name) throw new TypeError(`A rule's condition on ${entity}.${name} is undefined.`);
  return conditions as never;
}
