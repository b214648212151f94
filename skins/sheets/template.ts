import type { Position, Resource } from '../../core/index.ts';
import type { Expression } from '../expressions/syntax.ts';

/** A sheet in any format, read once: text with typed holes, to be filled in for each skin. */
export type Template = TemplateNode[];

export type TemplateNode =
  | TextNode
  | HoleNode
  | ImageNode
  | ComputedNode
  /** A file that a literal `url(...)` names. Writes its URL. */
  | { kind: 'file'; resource: Resource; at: Position }
  /** A literal `var(--skin-...)`, which gets a fallback in variables mode. */
  | { kind: 'variable'; name: string; at: Position }
  /** `first`, unless that comes out blank. */
  | { kind: 'either'; first: Template; otherwise: Template }
  /** `head`, the parts that are not blank with spaces between, and `tail`. Nothing when all parts are blank. */
  | { kind: 'declaration'; head: Template; parts: Template[]; tail: TextNode }
  | { kind: 'if'; test: Expression; children: Template }
  /** An inlined sheet; or with `linkAt`, an `@import` statement that is left to the browser. */
  | { kind: 'import'; children: Template; linkAt?: Position };

export interface TextNode {
  kind: 'text';
  text: string;
  at: Position;
}

export interface HoleNode {
  kind: 'hole';
  expression: Expression;
  /** Read parameters from the application's base skin. */
  inBaseSkin?: boolean;
  at: Position;
}

/** Writes `url(...)` of a file or of what a generator makes. Nothing when its key comes out blank. */
export interface ImageNode {
  kind: 'image';
  key: Template;
  /** Write the URL alone. */
  isBare?: boolean;
  attributes: Map<string, { value: Template; at: Position }>;
  at: Position;
}

/** SCSS, whose text may depend on the values of parameters. */
export interface ComputedNode {
  kind: 'computed';
  templateFor(skin: SkinValues, mode: FillMode): Template;
}

export interface SkinValues {
  name: string;
  get(parameter: string): string | undefined;
  warnIfUnknown(parameter: string, at: Position): void;
}

/** Literal writes a skin's values. Variables writes `var(--skin-..., VALUE)`, so that any skin can take over. */
export type FillMode = 'literal' | 'variables';

export const text = (content: string, at: Position): TextNode => ({ kind: 'text', text: content, at });

export const shift = ({ source, offset }: Position, by: number): Position => ({ source, offset: offset + by });

/** The text of a template that has no holes. */
export function fixedText(template: Template): string | undefined {
  return template.every((node) => node.kind === 'text') ? template.map((node) => node.text).join('') : undefined;
}

/** A declaration; as plain text where no skin can change it. */
export function declaration(head: Template, parts: Template[], tail: TextNode): Template {
  const [name, ...values] = [head, ...parts].map(fixedText);
  if (name === undefined || values.includes(undefined)) return [{ kind: 'declaration', head, parts, tail }];
  const value = values.filter((part) => part?.trim()).join(' ');
  return value ? [text(name + value + tail.text, head[0]?.kind === 'text' ? head[0].at : tail.at)] : [];
}
