import type { Foreign } from '../decode.ts';
import { quoted, type Scope } from '../scope.ts';
import type { Hole } from './tag.ts';

/** An element with what is fixed in it: the code for its model, and for the value of each hole in or under it. */
export interface Shape {
  model: string;
  values: string[];
}

interface ShapeParts {
  /** Code. It can use `prefix`. */
  tag: string;
  fixed?: Record<string, string>;
  children?: Shape[];
  own?: Hole[];
  late?: Hole[];
  foreign?: Foreign;
}

const NAMESPACES = { svg: 'http://www.w3.org/2000/svg', math: 'http://www.w3.org/1998/Math/MathML' };
const LEFT_OUT = ['', '{}', '[]', '[]', '[]', 'undefined'];

export function elementShape({ tag, fixed = {}, children = [], own = [], late = [], foreign }: ShapeParts): Shape {
  const holes = (list: Hole[]): string =>
    `[${list.map(({ write, name }) => `[target.${write}${name === undefined ? '' : `, ${quoted(name)}`}]`).join(', ')}]`;
  const models = `[${children.map(({ model }) => model).join(', ')}]`;
  const given = [
    tag,
    JSON.stringify(fixed),
    models,
    holes(own),
    holes(late),
    foreign ? quoted(NAMESPACES[foreign]) : 'undefined',
  ];
  while (given.at(-1) === LEFT_OUT[given.length - 1]) given.pop();
  const valuesOf = (list: Hole[]): string[] => list.map(({ value }) => value);
  return {
    model: `target.element(${given.join(', ')})`,
    values: [...valuesOf(own), ...children.flatMap(({ values }) => values), ...valuesOf(late)],
  };
}

/** The code that adds an element to the items of the content around it. */
export function addShape({ unit, key }: Scope, { model, values }: Shape): string {
  const name = `shape${unit.shapes.length}`;
  unit.shapes.push(`const ${name} = (prefix) => ${model};`);
  return `target.add([${[name, key ?? '""', ...values].join(', ')}])`;
}
