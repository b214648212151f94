import { didYouMean, locate, type Position } from '../../core/index.ts';
import { evaluate, type Scope } from '../expressions/evaluate.ts';
import { isTrue, print } from '../expressions/operators.ts';
import { type Expression, parameterNamedBy } from '../expressions/syntax.ts';
import { addRequest, type ImageRequests } from '../images/image-request.ts';
import { notOneValue, toCssValue } from '../parameters/css-value.ts';
import type { Skin } from '../parameters/skin.ts';
import { skinVariables } from '../parameters/skin-variables.ts';
import { variableName } from '../parameters/variable-name.ts';
import type { FillMode, HoleNode, ImageNode, SkinValues, Template, TemplateNode } from '../sheets/template.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';
import type { FillContext } from './fill-context.ts';
import { joinPieces, liveText, type Piece } from './piece.ts';
import { type ImageArguments, requestImage } from './request-image.ts';

const SPACE: Piece = { text: ' ' };

/** Fills in templates for one skin. Faults are reported, and leave their holes blank. */
export class Filler implements SkinValues {
  readonly name: string;
  readonly skin: Skin;
  readonly mode: FillMode;
  readonly context: FillContext;
  /** What the tokens in the filled text stand for. */
  readonly images: ImageRequests;
  readonly #values = new Map<string, string | undefined>();
  readonly #scope: Scope;
  #variables: Map<string, string> | undefined;
  /** Above 0 while a default stands ready. */
  #defaults = 0;

  constructor(skin: Skin, mode: FillMode, context: FillContext, images: ImageRequests = new Map()) {
    this.name = skin.name;
    this.skin = skin;
    this.mode = mode;
    this.context = context;
    this.images = images;
    const resource = (name: string, at: Position): string => requestImage(name, new Map(), at, this);
    this.#scope = {
      parameter: (name) => this.get(name),
      defines: context.defines,
      resource,
      imageUrl: (name, at) => (skin.name === 'plain' ? 'none' : `url(${resource(`org.richfaces.images:${name}`, at)})`),
    };
  }

  fill(template: Template): Piece[] {
    const pieces: Piece[] = [];
    this.#fill(template, pieces);
    return pieces;
  }

  /** A parameter's value, fit to be written into CSS. */
  get(name: string): string | undefined {
    const known = this.#values.get(name);
    if (known !== undefined || this.#values.has(name)) return known;
    const value = this.skin.get(name);
    const css = value && toCssValue(value);
    if (value && css === undefined) this.context.report.add(notOneValue(this.skin, name, 'warning'));
    this.context.used.add(name);
    this.#values.set(name, css || undefined);
    return css || undefined;
  }

  warnIfUnknown(name: string, at: Position): void {
    const { warned, report } = this.context;
    if (this.skin.entry(name)) return;
    // A standard name is no slip of the sheet's, and hundreds of places may use it.
    const isStandard = STANDARD_PARAMETERS.has(name);
    const place = isStandard ? name : `${at.source.file}:${at.offset}:${name}`;
    if (warned.has(place)) return;
    warned.add(place);
    const cure = isStandard
      ? `Add ${name}=VALUE to the skin, or give it a baseSkin that sets this.`
      : didYouMean(name, this.skin.keys(), `Add ${name}=VALUE to the skin, or give this place a default.`);
    report.warn(`The skin ${this.name} has no parameter "${name}".`, cure, locate(at), {
      kind: 'unknown-parameter',
      name,
    });
  }

  #fill(template: Template, out: Piece[]): void {
    for (const node of template) {
      if (node.kind === 'text') {
        out.push(node);
        continue;
      }
      try {
        this.#node(node, out);
      } catch (error) {
        this.context.report.absorb(error);
      }
    }
  }

  #node(node: Exclude<TemplateNode, { kind: 'text' }>, out: Piece[]): void {
    switch (node.kind) {
      case 'hole':
        this.#hole(node, out);
        break;
      case 'declaration':
        this.#declaration(node.head, node.parts, node.tail, out);
        break;
      case 'either':
        this.#either(node.first, node.otherwise, out);
        break;
      case 'image':
        out.push({ text: this.#image(node), at: node.at, isValue: true });
        break;
      case 'file':
        out.push({ text: addRequest(this.images, node.resource.file, node), at: node.at });
        break;
      case 'variable':
        out.push(this.#variable(node.name, node.at));
        break;
      case 'if': {
        const outcome = evaluate(node.test, this.#scope);
        if (outcome !== null && print(outcome).toLowerCase() !== 'false') this.#fill(node.children, out);
        break;
      }
      case 'import':
        this.#fill(node.children, out);
        break;
      case 'computed':
        this.#fill(node.templateFor(this, this.mode), out);
    }
  }

  #hole(node: HoleNode, out: Piece[]): void {
    const expression = this.#chosenBranch(node.expression);
    const name = parameterNamedBy(expression);
    if (name === undefined) {
      const text = print(evaluate(expression, this.#scope));
      const live = this.mode === 'variables' ? print(evaluate(expression, { ...this.#scope, liveColor })) : text;
      out.push({ text, at: node.at, isValue: expression.kind !== 'literal', ...(live !== text && { live }) });
    } else if (node.inBaseSkin) {
      const value = this.context.catalogue.applicationBase?.get(name);
      out.push({ text: toCssValue(value ?? '') ?? '', at: node.at, isValue: true });
    } else {
      const text = this.get(name) ?? '';
      const variable = this.mode === 'variables' ? variableName(name) : undefined;
      if (!text && !this.#defaults) this.warnIfUnknown(name, node.at);
      out.push({ text, at: node.at, isValue: true, parameter: name, variable });
    }
  }

  #chosenBranch(expression: Expression): Expression {
    if (expression.kind !== 'choice') return expression;
    return this.#chosenBranch(
      isTrue(evaluate(expression.test, this.#scope)) ? expression.whenTrue : expression.whenFalse,
    );
  }

  #declaration(head: Template, parts: Template[], tail: Piece, out: Piece[]): void {
    const start = out.length;
    this.#fill(head, out);
    const valueStart = out.length;
    for (const part of parts) {
      const partStart = out.length;
      if (partStart > valueStart) out.push(SPACE);
      this.#fill(part, out);
      if (!hasContent(out, partStart)) out.length = partStart;
    }
    if (out.length > valueStart) out.push(tail);
    else out.length = start;
  }

  #either(first: Template, otherwise: Template, out: Piece[]): void {
    this.#defaults++;
    const pieces = this.fill(first);
    this.#defaults--;
    const [only] = pieces;
    if (joinPieces(pieces).trim()) for (const piece of pieces) out.push(piece);
    else if (only?.variable) out.push({ ...only, text: joinPieces(this.fill(otherwise)) });
    else this.#fill(otherwise, out);
  }

  #image({ key, isBare, attributes, at }: ImageNode): string {
    const name = joinPieces(this.fill(key)).trim();
    if (!name) return '';
    const args: ImageArguments = new Map();
    for (const [name, attribute] of attributes)
      args.set(name, { pieces: this.fill(attribute.value), at: attribute.at });
    const url = requestImage(name, args, at, this);
    return isBare ? url : `url(${url})`;
  }

  #variable(name: string, at: Position): Piece {
    this.context.used.add(name);
    if (this.mode === 'literal') return { text: `var(${name})`, at };
    this.#variables ??= skinVariables(this.skin, this.context.gradientTypes);
    return { text: this.#variables.get(name) ?? '', at, isValue: true, variable: name };
  }
}

const liveColor = (name: string, text: string): string => liveText({ text, variable: variableName(name) });

function hasContent(pieces: readonly Piece[], start: number): boolean {
  for (let index = start; index < pieces.length; index++) {
    if (pieces[index]?.variable || pieces[index]?.text.trim()) return true;
  }
  return false;
}
