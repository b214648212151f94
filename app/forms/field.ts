import type { AnyEntity, IdOf } from '../data/entity.ts';
import type { JoinTable } from '../data/storage.ts';
import type {
  CommonOptions,
  DateRules,
  Field,
  Fields,
  FieldType,
  FileRules,
  OnDelete,
  StoredFile,
  TextRules,
  Values,
} from './field-types.ts';

type Maybe<Value, IsRequired> = [IsRequired] extends [true] ? Value : Value | null;
type Range<Bound> = { min?: Bound; max?: Bound };

const make = <Made>(type: FieldType, ...options: (object | undefined)[]): Made => Object.assign({ type }, ...options);

const scalar =
  <Value, Rules, Type extends FieldType>(type: Type, defaults: object = {}) =>
  <IsRequired extends boolean = false>(
    options?: CommonOptions<Value, IsRequired> & Rules,
  ): Field<Maybe<Value, IsRequired>, never, Type> =>
    make(type, defaults, options);

const later = (target: AnyEntity | (() => AnyEntity)): (() => AnyEntity) =>
  typeof target === 'function' ? target : () => target;

/**
 * Declares the fields of entities, forms and page parameters. An empty value is `null`, unless it is `required`.
 *
 * @example
 * ```ts
 * import { field } from 'skinsmith/app';
 *
 * const fields = {
 *   name: field.string({ required: true, max: 80 }),
 *   price: field.decimal({ min: 0 }),
 *   size: field.enum(['small', 'large']),
 * };
 * ```
 */
export const field = {
  /** One line, trimmed, of 255 characters at most unless `max` says otherwise. */
  string: scalar<string, TextRules, 'string'>('string', { max: 255 }),
  /** Several lines. */
  text: scalar<string, TextRules, 'text'>('text', { max: 100_000 }),
  /** HTML from an editor, reduced to harmless formatting before it is stored. */
  richText: scalar<string, Pick<TextRules, 'max'>, 'richText'>('richText', { max: 200_000 }),
  email: scalar<string, TextRules, 'email'>('email', { max: 254 }),
  /** For forms only. It is not trimmed, and never sent back to the browser. */
  password: scalar<string, TextRules, 'password'>('password', { max: 128 }),
  /** `#rrggbb`. */
  color: scalar<string, unknown, 'color'>('color'),
  integer: scalar<number, Range<number>, 'integer'>('integer'),
  /** A floating-point number. For money use `decimal`. */
  number: scalar<number, Range<number>, 'number'>('number'),
  /** An exact number, as a string such as `'12.50'`. Default: 18 digits, of which 2 follow the point. */
  decimal: scalar<string, Range<number | string> & { precision?: number; scale?: number }, 'decimal'>('decimal', {
    precision: 18,
    scale: 2,
  }),
  /** A day, as `'YYYY-MM-DD'`, in no time zone. */
  date: scalar<string, DateRules, 'date'>('date'),
  /** A moment, as an ISO 8601 string in UTC. It is shown and typed in the application's time zone. */
  datetime: scalar<string, Omit<DateRules, 'min' | 'max'>, 'datetime'>('datetime'),
  file: <IsRequired extends boolean = false>(
    options: CommonOptions<StoredFile, IsRequired> & FileRules,
  ): Field<Maybe<StoredFile, IsRequired>, never, 'file'> => make('file', options),

  /** A check box. With `required` it must be ticked. */
  boolean: (options?: CommonOptions<boolean>): Field<boolean, never, 'boolean'> => make('boolean', options),

  enum: <const Choice extends string, IsRequired extends boolean = false>(
    values: readonly Choice[],
    options?: CommonOptions<NoInfer<Choice>, IsRequired>,
  ): Field<Maybe<Choice, IsRequired>, never, 'enum'> => make('enum', { values }, options),

  /**
   * The id of one record of another entity: many-to-one, or with `unique` one-to-one. Where entities refer to each
   * other, or one to itself, write `(): AnyEntity => other`.
   */
  reference: <Target extends AnyEntity, IsRequired extends boolean = false>(
    target: Target | (() => Target),
    options?: CommonOptions<IdOf<Target>, IsRequired> & { onDelete?: OnDelete },
  ): Field<Maybe<IdOf<Target>, IsRequired>, Target, 'reference'> =>
    make('reference', { target: later(target) }, options),

  /** The ids of any number of records: many-to-many. Rows do not hold it; `store.related` loads it. */
  many: <Target extends AnyEntity>(
    target: Target | (() => Target),
    options?: CommonOptions<IdOf<Target>[]> & { max?: number; through?: JoinTable },
  ): Field<IdOf<Target>[], Target, 'many'> => make('many', { target: later(target), max: 1000 }, options),

  /** For forms only: several uploads, 10 at most unless `max` says otherwise. */
  files: (options: CommonOptions<StoredFile[]> & FileRules & { max?: number }): Field<StoredFile[], never, 'files'> =>
    make('files', { max: 10 }, options),

  /** For forms only: a list of rows with the same fields, 100 at most unless `max` says otherwise. */
  rows: <F extends Fields>(
    fields: F,
    options?: CommonOptions<Values<F>[]> & { max?: number },
  ): Field<Values<F>[], F, 'rows'> => make('rows', { fields, max: 100 }, options),
};
