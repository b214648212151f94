// Reads a --field: NAME:TYPE, or NAME:TYPE:RULE,RULE.
import { didYouMean, UsageError } from '../../core/index.ts';
import { type FieldDraft, KIT_FIELDS } from './entity-files.ts';
import { camelCase } from './source.ts';

const TEXT = ['min', 'max', 'pattern', 'unique', 'index', 'default'];
const NUMBER = ['min', 'max', 'unique', 'index', 'default'];

/** The rules that each type takes, beside `required` and `label`. */
const RULES: Record<string, string[]> = {
  string: TEXT,
  text: ['min', 'max', 'pattern', 'default'],
  richText: ['max'],
  email: TEXT,
  color: ['default'],
  integer: NUMBER,
  number: NUMBER,
  decimal: NUMBER,
  boolean: ['index', 'default'],
  date: [...NUMBER, 'past', 'future', 'format'],
  datetime: ['unique', 'index', 'past', 'future', 'format'],
  enum: ['unique', 'index', 'default'],
  file: ['maxSize'],
  reference: ['unique', 'onDelete'],
  one: ['onDelete'],
  many: ['max'],
};

const FLAGS = ['required', 'unique', 'index', 'past', 'future'];
const USUAL_FILES = ['.gif', '.jpg', '.jpeg', '.png', '.pdf'];

type Refuse = (problem: string) => UsageError;

/** `entities` are those that a relation can lead to. */
export function parseField(text: string, entities: readonly string[]): FieldDraft {
  const refuse: Refuse = (problem) => new UsageError(`--field ${text}: ${problem}`);
  const [, given, word, list, isMany, rules = ''] =
    /^([^:]+):([\w-]+)(?:\(([^)]*)\)|(\[\]))?(?::(.*))?$/s.exec(text) ?? [];
  if (!given || !word) throw refuse('write NAME:TYPE or NAME:TYPE:RULE,RULE, as in name:string:required,max=80.');
  if (!/^[a-z][\w-]*$/i.test(given)) throw refuse('a name starts with a letter, and has letters and digits.');
  const name = camelCase(given);
  if (KIT_FIELDS.includes(name)) throw refuse(`the kit gives records their ${name}. Choose another name.`);
  if (name in Object.prototype) throw refuse(`every object has a ${name}. Choose another name.`);

  const isType = Object.hasOwn(RULES, camelCase(word)) && !isMany;
  if (!isType && !entities.includes(camelCase(word))) {
    const known = [...Object.keys(RULES), ...entities];
    throw refuse(`"${word}" is no type and no entity. ${didYouMean(word, known, `Use one of: ${known.join(', ')}.`)}`);
  }
  const type = isType ? camelCase(word) : isMany ? 'many' : 'reference';
  const args = isType ? (list?.split(',').map((one) => one.trim()) ?? []) : [word];
  const draft = withArguments({ name, type, options: {} }, args, entities, refuse);
  // A pattern may hold commas, so it takes the rest.
  const [others = '', pattern] = rules.split(/(?:^|[,:])pattern=(.*)/s);
  for (const rule of [
    ...others.split(/[,:](?=[a-z]+(?:[=,:]|$))/i).filter(Boolean),
    ...(pattern ? [`pattern=${pattern}`] : []),
  ]) {
    const [key = '', value] = rule.split(/=(.*)/s);
    const allowed = ['required', 'label', ...(RULES[type] ?? [])];
    if (!allowed.includes(key)) {
      throw refuse(`${type} has no rule "${key}". ${didYouMean(key, allowed, `It has: ${allowed.join(', ')}.`)}`);
    }
    if (FLAGS.includes(key) !== (value === undefined))
      throw refuse(`write ${FLAGS.includes(key) ? key : `${key}=VALUE`}.`);
    draft.options[key] = value === undefined || ruleValue(draft, key, value, refuse);
  }
  checkTogether(draft, refuse);
  return draft;
}

function withArguments(draft: FieldDraft, args: string[], entities: readonly string[], refuse: Refuse): FieldDraft {
  const { type, name } = draft;
  switch (type) {
    case 'enum':
      if (!args.length || args.includes('') || new Set(args).size < args.length) {
        throw refuse('list its values once each, as in "size:enum(small,large)".');
      }
      return { ...draft, values: args };
    case 'file':
      if (!args.every((ending) => /^\.?\w[\w.]*$/.test(ending)))
        throw refuse('list endings, as in "photo:file(png,jpg)".');
      return { ...draft, options: { accept: args.length ? args.map((one) => one.replace(/^\.?/, '.')) : USUAL_FILES } };
    case 'decimal': {
      const [precision = 18, scale = 2] = args.map((one) => (/^\d+$/.test(one) ? Number(one) : -1));
      if (
        args.length === 1 ||
        args.length > 2 ||
        scale < 0 ||
        scale > 20 ||
        precision < Math.max(scale, 1) ||
        precision > 1000
      ) {
        throw refuse(
          'give its digits, and how many of them follow the point (20 at most), as in "price:decimal(10,2)".',
        );
      }
      return args.length ? { ...draft, options: { precision, scale } } : draft;
    }
    case 'reference':
    case 'one':
    case 'many': {
      const target = camelCase(args[0] ?? name);
      if (args.length > 1 || !entities.includes(target)) {
        throw refuse(
          `there is no entity "${args.join() || name}". ${didYouMean(target, entities, 'Create it first.')}`,
        );
      }
      return type === 'one' ? { ...draft, type: 'reference', target, options: { unique: true } } : { ...draft, target };
    }
    default:
      if (args.length)
        throw refuse(`${type} takes nothing in brackets. Rules follow a colon, as in name:string:max=80.`);
      return draft;
  }
}

function ruleValue({ type, values }: FieldDraft, key: string, value: string, refuse: Refuse): unknown {
  const expect = <T>(isRight: boolean, what: string, result: T): T => {
    if (isRight) return result;
    throw refuse(`${key} must be ${what}.`);
  };
  const oneOf = (choices: string[]): string => expect(choices.includes(value), `one of: ${choices.join(', ')}`, value);
  if (key === 'label' || key === 'format') return value;
  if (key === 'onDelete') return oneOf(['restrict', 'cascade', 'clear']);
  if (key === 'pattern') {
    try {
      return new RegExp(value, 'u');
    } catch {
      throw refuse('the pattern is no regular expression.');
    }
  }
  const isNumber = /^-?\d+(\.\d+)?$/.test(value);
  switch (type) {
    case 'integer':
      return expect(isNumber && Number.isSafeInteger(Number(value)), 'a whole number', Number(value));
    case 'number':
      return expect(isNumber, 'a number', Number(value));
    case 'decimal':
      return expect(isNumber, 'a number', value);
    case 'date':
      return expect(new Date(value).toJSON()?.slice(0, 10) === value, 'a date such as 2027-01-31', value);
    case 'boolean':
      return oneOf(['true', 'false']) === 'true';
    case 'enum':
      return oneOf(values ?? []);
    case 'color':
      return expect(/^#[\da-f]{6}$/i.test(value), 'a colour such as #3366cc', value);
    default:
      return key === 'default' ? value : expect(/^\d+$/.test(value), 'a whole number', Number(value));
  }
}

function checkTogether({ type, options }: FieldDraft, refuse: Refuse): void {
  const { min, max, past, future, required, onDelete } = options;
  const isCrossed = type === 'date' ? `${min}` > `${max}` : Number(min) > Number(max);
  if (min !== undefined && max !== undefined && isCrossed) throw refuse('min is above max.');
  if (past && future) throw refuse('nothing is both past and future.');
  if (required && onDelete === 'clear') throw refuse('a required reference cannot be cleared.');
}
