import type { Position } from '../../core/index.ts';
import { parseColor, type Rgba, toHex } from '../../gradients/index.ts';
import type { ColorFunction } from './color-functions.ts';
import { isEmpty, print } from './operators.ts';
import type { Value } from './syntax.ts';

/** An argument's value, and where to point when it is wrong. */
export interface Argument {
  value: Value;
  /** The CSS variable that stands for it, if it is a colour. */
  live?: string | undefined;
  at: Position;
}

const KNOWN_ONLY_TO_BROWSER = /\b(var|light-dark|color-mix)\(|\(from\s|^currentcolor$/i;
const HALF = 0.5;

/** Null when an argument is unset, so that a skin which unsets a colour also unsets what is made from it. */
export function callFunction({ usage, compute, live }: ColorFunction, args: Argument[], at: Position): Value {
  const slots = usage.slice(usage.indexOf('(') + 1, -1).split(', ');
  const required = slots.filter((slot) => !slot.startsWith('['));
  if (args.length < required.length || args.length > slots.length) {
    const message = `This call has too ${args.length > slots.length ? 'many' : 'few'} arguments.`;
    throw at.source.fault(at.offset, message, `Write ${usage}.`);
  }
  if (args.some(({ value }) => isEmpty(value))) return null;

  const isAmount = (index: number): boolean => Boolean(slots[index]?.includes('AMOUNT'));
  const [amount = HALF] = args.filter((_, index) => isAmount(index)).map((arg) => readAmount(arg, usage));
  const [first, second] = args
    .filter((_, index) => !isAmount(index))
    .map((arg) => ({ ...arg, value: arg.live ?? arg.value })) as Argument[] as [Argument, Argument?];
  const isLive = (arg: Argument | undefined): boolean => KNOWN_ONLY_TO_BROWSER.test(print(arg?.value ?? null));
  if (!isLive(first) && !isLive(second)) {
    return toHex(compute({ first: readColor(first, usage), second: second && readColor(second, usage), amount }));
  }
  const css = (arg: Argument): string => (isLive(arg) ? print(arg.value) : toHex(readColor(arg, usage)));
  return live({ first: css(first), second: second && css(second), amount });
}

function readColor({ value, at }: Argument, usage: string): Rgba {
  const color = parseColor(print(value));
  if (color) return color;
  const cure = `${usage} takes a parameter that holds a colour, or a CSS colour in quotes, such as '#336699'.`;
  throw at.source.fault(at.offset, `"${value}" is not a colour.`, cure);
}

function readAmount({ value, at }: Argument, usage: string): number {
  const text = print(value);
  const amount = /^[\d.]+%$/.test(text) ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (amount >= 0 && amount <= 1) return amount;
  const cure = `In ${usage} the amount runs from 0 to 1: write 0.2 for 20%.`;
  throw at.source.fault(at.offset, `"${value}" is not an amount.`, cure);
}
