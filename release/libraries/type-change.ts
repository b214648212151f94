import { splitType, type ValueType } from '../../cdk/index.ts';
import { highestLevel, type Step } from '../change.ts';

/** Users give a property its value, and take an event's detail. */
export type Direction = 'given' | 'taken';

/** Major for a type that is narrowed or replaced, minor for one that is widened. No type stands for any value. */
export function typeChange(
  before: ValueType | undefined,
  after: ValueType | undefined,
  direction: Direction,
): Step | undefined {
  if (!before || !after) return before === after ? undefined : loosening(!after, direction);
  if (before.type !== after.type) {
    return before.type === 'enum' && after.type === 'string' ? loosening(true, direction) : 'major';
  }
  return highestLevel([
    before.tsType && after.tsType
      ? choicesChange(splitType(before.tsType, '|'), splitType(after.tsType, '|'))
      : presenceChange(before.tsType, after.tsType, direction),
    choicesChange(before.values ?? [], after.values ?? []),
    typeChange(before.items, after.items, direction),
    before.fields && after.fields
      ? fieldsChange(before.fields, after.fields, direction)
      : presenceChange(before.fields, after.fields, direction),
  ]);
}

/** A looser type lets users give more, but promises them less of what they take. */
function loosening(isLooser: boolean, direction: Direction): Step {
  return isLooser === (direction === 'given') ? 'minor' : 'major';
}

function presenceChange(before: unknown, after: unknown, direction: Direction): Step | undefined {
  return Boolean(before) === Boolean(after) ? undefined : loosening(!after, direction);
}

function choicesChange(before: readonly string[], after: readonly string[]): Step | undefined {
  if (before.some((choice) => !after.includes(choice))) return 'major';
  return after.some((choice) => !before.includes(choice)) ? 'minor' : undefined;
}

function fieldsChange(
  before: Record<string, ValueType>,
  after: Record<string, ValueType>,
  direction: Direction,
): Step | undefined {
  const [earlier, later] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return highestLevel(
    [...new Set([...earlier.keys(), ...later.keys()])].flatMap((name): (Step | undefined)[] => {
      const [old, field] = [earlier.get(name), later.get(name)];
      if (!field) return ['major'];
      if (!old) return [field.optional ? 'minor' : loosening(false, direction)];
      return [presenceChange(!old.optional, !field.optional, direction), typeChange(old, field, direction)];
    }),
  );
}

/** Of two method signatures, only one that adds optional parameters can be told to be safe. */
export function signatureChange(before: string, after: string): Step | undefined {
  if (before === after) return undefined;
  const [earlier, later] = [readSignature(before), readSignature(after)];
  const isExtended =
    earlier.result === later.result &&
    earlier.parameters.every((parameter, index) => parameter === later.parameters[index]) &&
    later.parameters.slice(earlier.parameters.length).every((parameter) => /^(?:\?|\.\.\.)/.test(parameter));
  if (!isExtended) return 'major';
  return later.parameters.length > earlier.parameters.length ? 'minor' : 'patch';
}

/** The parameters come without their names, which no caller sees. */
function readSignature(signature: string): { parameters: string[]; result: string } {
  const [list = '', ...result] = splitType(signature, ':');
  const parameters = splitType(list.replace(/^\((.*)\)$/, '$1'), ',');
  return {
    parameters: parameters.map((parameter) => parameter.replace(/^(\.{3})?[\w$]+/, '$1')),
    result: result.join(':'),
  };
}
