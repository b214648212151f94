// The kit's own tables. Times are milliseconds since 1970, but in the tables that better-auth writes.
import type { Generated } from 'kysely';

/** SQLite gives a number where PostgreSQL gives a boolean, and text for a date. */
type Flag = boolean | number;
type Moment = Date | string;

export interface UserRecord {
  id: string;
  username: string;
  name: string;
  email: string;
  enabled: Flag;
  tenant: string | null;
  attributes: string;
  lastSignIn: Moment | null;
}

export interface ConversationRecord {
  id: string;
  root: string;
  parent: string | null;
  name: string;
  browser: string;
  user_id: string | null;
  state: string;
  expires: number;
}

export interface KitTables {
  app_user: UserRecord;
  app_session: { id: string; token: string; userId: string; expiresAt: Moment };
  app_account: { userId: string; providerId: string; password: string | null };
  app_verification: { identifier: string; value: string; expiresAt: Moment };
  app_setting: { name: string; value: string };
  app_role: { user_id: string; role: string; group_name: string };
  app_group: { name: string; type: string; tenant: string };
  app_grant: { target: string; record: string; action: string; holder: string };
  app_remember: { id: string; hash: string; previous: string; rotated: number; user_id: string; expires: number };
  app_throttle: { name: string; count: number; expires: number };
  app_stash: { browser: string; name: string; value: string; expires: number };
  app_conversation: ConversationRecord;
  app_process: {
    id: Generated<number>;
    name: string;
    tenant: string;
    position: string;
    state: string;
    outcome: string | null;
  };
  app_task: {
    id: Generated<number>;
    process_id: number;
    step: string;
    title: string;
    user_id: string | null;
    role: string | null;
    created: number;
  };
  /** `checked` is when it was last seen to be new or in use. */
  app_file: { id: string; checked: number };
  app_mail: { id: Generated<number>; message: string; attempts: number; due: number; created: number };
  app_push: { id: Generated<number>; topic: string; subtopic: string; tenant: string; data: string; expires: number };
}
