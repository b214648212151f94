import type { Report, Source } from '../../core/index.ts';
import type { ComponentModel } from '../config/model.ts';
import type { ValueType } from '../config/schema.ts';
import { offsetOf } from './cursor.ts';

/** What a component's class offers to its template, besides the config's properties. */
export interface Members {
  /** Fields and getters, with a type where it is known. */
  values: Map<string, ValueType | undefined>;
  methods: Set<string>;
}

/** A file that `{{resource}}` or `{{> partial}}` can name. */
export interface Finder<Found> {
  find(name: string): Found | undefined;
  names(): string[];
}

/** One compilation of one component's template, with its partials. */
export interface Unit {
  target: 'browser' | 'server';
  component: ComponentModel;
  members: Members;
  /** All of the library's, by tag. */
  components: ReadonlyMap<string, ComponentModel>;
  partials: Finder<Source>;
  /** Gives the JavaScript for a resource's URL. */
  resources: Finder<string>;
  report: Report;
  /** The compiled partials, by what they were compiled for. */
  functions: Map<string, { name: string; code: string }>;
  /** For the browser, the declarations of the elements that it clones. */
  shapes: string[];
  /** The components that the template uses. */
  uses: Set<ComponentModel>;
  nextId(): number;
}

/** A JavaScript expression, and its type where the config tells it. */
export interface Value {
  code: string;
  type?: ValueType;
}

/** What `this` is in a part of a template. */
export interface Context extends Value {
  /** The arguments of a partial, which hide the fields of the same names. */
  extra?: ReadonlyMap<string, Value>;
  /** The block parameter that names it. */
  alias?: string;
}

/** What a place in a template can see. */
export interface Scope {
  unit: Unit;
  source: Source;
  /** Innermost first. */
  contexts: Context[];
  parameters: ReadonlyMap<string, Value>;
  /** The variables that hold the state of each `{{#each}}`, innermost first. */
  frames: string[];
  /** The names of the open elements, in lower case, innermost first. */
  elements: string[];
  /** In the browser, the code of the key that tells the next elements from others of their shape. */
  key?: string;
}

/** In compiled code, the component. */
export const SELF = 'self';

/** Reports a fault, and gives code to go on with. */
export function complain(scope: Scope, at: hbs.AST.Node | number, message: string, cure: string): string {
  const offset = typeof at === 'number' ? at : offsetOf(scope.source, at);
  scope.unit.report.error(message, cure, scope.source.locate(offset));
  return '""';
}

export const quoted = (text: string): string => JSON.stringify(text);

/** The code that joins pieces which are each a string. It has no brackets, so that the minifier merges the fixed text. */
export function joined(pieces: string[]): string {
  const kept = pieces.filter((piece) => piece !== '""');
  return kept.join(' + ') || '""';
}
