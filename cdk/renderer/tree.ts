/// <reference types="handlebars" />

export type MustacheStatement = hbs.AST.MustacheStatement;
export type BlockStatement = hbs.AST.BlockStatement;
export type PartialStatement = hbs.AST.PartialStatement;
export type Expression = hbs.AST.Expression;
export type PathExpression = hbs.AST.PathExpression;
/** A name with arguments: a mustache, a block's opening or a sub-expression. */
export type Call = MustacheStatement | BlockStatement | hbs.AST.SubExpression;

// A template as one tree of HTML and Handlebars. Source text is kept as it was typed.

export interface TextNode {
  kind: 'text';
  text: string;
}

export interface MustacheNode {
  kind: 'mustache';
  statement: MustacheStatement;
}

export interface BlockNode<Child> {
  kind: 'block';
  statement: BlockStatement;
  body: Child[];
  otherwise?: Child[];
}

interface PartialNode {
  kind: 'partial';
  statement: PartialStatement;
}

export interface AttributeNode {
  kind: 'attribute';
  name: string;
  offset: number;
  /** The `=` with the white space around it; empty when there is no value. */
  equals: string;
  quote: string;
  value: ValueNode[];
}

export interface ElementNode {
  kind: 'element';
  name: string;
  offset: number;
  tag: TagNode[];
  /** `>` or `/>`. */
  tagEnd: string;
  children: ContentNode[];
  closingTag: string;
}

/** In an attribute's value. */
export type ValueNode = TextNode | MustacheNode | BlockNode<ValueNode>;
/** In an opening tag. Text there is white space. */
export type TagNode = TextNode | MustacheNode | AttributeNode | BlockNode<TagNode>;
export type ContentNode = TextNode | MustacheNode | PartialNode | ElementNode | BlockNode<ContentNode>;

export function isPath(node: hbs.AST.Node | undefined): node is PathExpression {
  return node?.type === 'PathExpression';
}

/** The name that a call starts with, as typed. */
export function nameOf({ path }: Call): string {
  return isPath(path) ? path.original : '';
}

export function stringOf(node: Expression | undefined): string | undefined {
  return node?.type === 'StringLiteral' ? (node as hbs.AST.StringLiteral).value : undefined;
}

export function isBlank(node: ContentNode): boolean {
  return node.kind === 'text' && !node.text.trim();
}

export type SlotNode = MustacheNode | BlockNode<ContentNode>;

export function isSlot(node: ContentNode): boolean {
  return (node.kind === 'mustache' || node.kind === 'block') && nameOf(node.statement) === 'slot';
}

/** An element that holds nothing but a slot is that slot, so that lists, tables and flex boxes get their children. */
export function soleSlot(children: ContentNode[]): SlotNode | undefined {
  const [only, ...others] = children.filter((child) => !isBlank(child));
  return only && !others.length && isSlot(only) ? (only as SlotNode) : undefined;
}

/** The text of a value that has no Handlebars in it. */
export function staticText(value: ValueNode[]): string | undefined {
  return value.every((node) => node.kind === 'text') ? value.map(({ text }) => text).join('') : undefined;
}

/** The mustache that is the whole of a value. */
export function soleMustache([first, ...rest]: ValueNode[]): MustacheStatement | undefined {
  return first?.kind === 'mustache' && !rest.length ? first.statement : undefined;
}
