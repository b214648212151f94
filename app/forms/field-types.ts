import type { ZodType } from 'zod';
import type { AnyEntity } from '../data/entity.ts';
import type { JoinTable } from '../data/storage.ts';
import type { Awaitable } from '../names.ts';
import type { Context } from '../server/context.ts';

export type FieldType =
  | 'string'
  | 'text'
  | 'richText'
  | 'email'
  | 'password'
  | 'color'
  | 'integer'
  | 'number'
  | 'decimal'
  | 'boolean'
  | 'date'
  | 'datetime'
  | 'enum'
  | 'reference'
  | 'many'
  | 'file'
  | 'files'
  | 'rows';

/** What happens to a record when the one that it refers to is deleted. */
export type OnDelete = 'restrict' | 'cascade' | 'clear';

/** An upload. Its bytes are in the uploads folder, under its id. */
export interface StoredFile {
  id: string;
  name: string;
  type: string;
  size: number;
}

export interface CommonOptions<Value, IsRequired extends boolean = boolean> {
  required?: IsRequired;
  /** A text's key, or the words. Default: the text `ENTITY.FIELD`, or else the field's name in words. */
  label?: string;
  hint?: string;
  /** What a new record starts with. */
  default?: Value;
  /** With `false` no form takes it, and only code sets it. */
  editable?: boolean;
  /** A rule of your own, which may ask the database. It gives what is wrong, or nothing. */
  check?(value: Value, ctx: Context): Awaitable<string | false | undefined>;
  /** More rules, as a zod schema of the value. */
  schema?: ZodType;
  /** What to say when the value breaks a rule, in place of the kit's words. */
  message?: string;
  autocomplete?: string;
  /** What a select shows while nothing is chosen. */
  prompt?: string;
  /** No two records, of one tenant, have the same value. */
  unique?: boolean;
  /** The migration adds an index that serves sorting and searching. */
  index?: boolean;
  /** Default: the field's name in snake case, with `_id` for a reference. */
  column?: string;
}

export interface TextRules {
  /** The fewest and the most characters. */
  min?: number;
  max?: number;
  /** The whole value must match. */
  pattern?: RegExp;
}

export interface DateRules {
  min?: string;
  max?: string;
  past?: boolean;
  future?: boolean;
  /** How it is shown and typed, such as `dd/MM/yyyy`. Default: as the language does. */
  format?: string;
}

export interface FileRules {
  /** The endings that are allowed, such as `['.png', '.pdf']`. */
  accept: readonly string[];
  /** In bytes. Default: the application's limit. */
  maxSize?: number;
}

/** One value of an entity, a form or a page's address, with its rules. Made by `field`. */
export interface Field<Value = unknown, Target = unknown, Type extends FieldType = FieldType>
  extends CommonOptions<unknown>,
    Omit<DateRules, 'min' | 'max'>,
    Partial<FileRules> {
  /** Only for the types: it has no value. */
  readonly '~types'?: { value: Value; target: Target };
  type: Type;
  min?: number | string;
  max?: number | string;
  pattern?: RegExp;
  precision?: number;
  scale?: number;
  values?: readonly string[];
  target?: () => AnyEntity;
  onDelete?: OnDelete;
  through?: JoinTable;
  fields?: Fields;
  /** The name of its entity, with which the keys of its texts start. */
  of?: string;
}

export type Fields = Record<string, Field>;
export type ValueOf<F> = F extends Field<infer Value> ? Value : never;
export type TargetOf<F> = F extends Field<unknown, infer Target> ? Target : never;
export type Values<F extends Fields> = { -readonly [Name in keyof F]: ValueOf<F[Name]> };
export type Untyped = Record<string, unknown>;
