import {
  childElements,
  didYouMean,
  type Position,
  parseXml,
  type Source,
  textOf,
  type XmlElement,
} from '../../core/index.ts';
import { attributesOf } from '../../gradients/index.ts';
import { parseInterpolation } from '../expressions/parse-interpolation.ts';
import { type Expression, parameterExpression } from '../expressions/syntax.ts';
import { interpolatedCss, literalCss } from './literal-css.ts';
import type { ReaderContext } from './reader.ts';
import { declaration, fixedText, type ImageNode, shift, type Template, text } from './template.ts';
import { checkElement } from './xcss-elements.ts';

export function readXcss(source: Source, context: ReaderContext): Template {
  const reader = new XcssReader(source, context);
  const children: Template[] = [];
  const root = parseXml(source, (child, { name }) => name === 'f:template' && children.push(reader.read(child)));
  if (root.name !== 'f:template') {
    const cure = 'Put the rules inside <f:template> ... </f:template>.';
    throw source.fault(root.offset, `An XCSS sheet starts with <f:template>, not <${root.name}>.`, cure);
  }
  return children.flat();
}

interface Attribute {
  value: string;
  at: Position;
}

class XcssReader {
  readonly #source: Source;
  readonly #context: ReaderContext;

  constructor(source: Source, context: ReaderContext) {
    this.#source = source;
    this.#context = context;
  }

  read(element: XmlElement): Template {
    return this.#context.report.attempt(() => this.#element(element)) ?? [];
  }

  #children(parent: XmlElement): Template {
    return this.#each(parent).flat();
  }

  #each(parent: XmlElement): Template[] {
    return childElements(parent).map((element) => this.read(element));
  }

  #element(element: XmlElement): Template {
    checkElement(element, this.#source, this.#context.report);
    const at = this.#at(element.offset);
    switch (element.name) {
      case 'u:selector': {
        const selector = this.#name(element);
        if (!selector.length) return [];
        return [...selector, text(' {\n', at), ...this.#children(element), text('}\n', at)];
      }
      case 'u:style': {
        const property = this.#name(element);
        if (!property.length) return [];
        const head = [text('  ', at), ...property, text(': ', at)];
        return declaration(head, [this.#value(element), ...this.#each(element)], text(';\n', at));
      }
      case 'f:verbatim': {
        // Here an image is its bare URL, as in `filter: ...AlphaImageLoader(src='URL')`.
        const children = this.#each(element).flatMap((child) =>
          child.map((node) => (node.kind === 'image' ? { ...node, isBare: true } : node)),
        );
        return [...either(this.#value(element), this.#verbatim(element)), ...children];
      }
      case 'f:resource':
        return [this.#image(element)];
      case 'f:importResource': {
        const { value, at: nameAt } = this.#required(element, 'src');
        return this.#context.importSheet(this.#context.finder.requireFile(value, nameAt), nameAt);
      }
      case 'f:if':
        return [{ kind: 'if', test: this.#condition(element), children: this.#children(element) }];
      case 'f:attribute':
        throw this.#source.fault(element.offset, '<f:attribute> is not in an <f:resource>.', 'Move it into one.');
      default:
        return this.#children(element);
    }
  }

  /** Nothing for a blank name: RichFaces writes such a rule or declaration, and browsers drop it. */
  #name(element: XmlElement): Template {
    if (element.attributes.get('name')?.value.trim() !== '') return this.#css(this.#required(element, 'name'));
    const message = `This <${element.name}> has a blank name, and is left out.`;
    this.#context.report.warn(message, 'Fill the name in, or remove it.', this.#source.locate(element.offset));
    return [];
  }

  #value(element: XmlElement): Template {
    // Verbatim values are joined as they stand, so the space in value=" solid " counts.
    const [value = [], fallback = []] = ['value', 'default'].map((name) =>
      this.#css(element.name === 'f:verbatim' ? this.#untrimmed(element, name) : this.#attribute(element, name)),
    );
    return firstOf([...this.#parameters(element, ''), value, fallback]);
  }

  #parameters(element: XmlElement, prefix: string): Template[] {
    const [skin, baseSkin] = ['skin', 'baseSkin'].map((name) => this.#attribute(element, prefix + name));
    return [parameter(skin ?? baseSkin), parameter(baseSkin, true)];
  }

  #verbatim(element: XmlElement): Template {
    const content = textOf(element);
    const start = element.children.find((child) => 'text' in child && child.text.trim());
    if (!start || !('text' in start)) return [];
    const at = this.#at(start.offset + start.text.search(/\S/));
    const css = content.trim();
    const expression = css.replace(/\/\*[\s\S]*?(?:\*\/|$)/g, (comment) => ' '.repeat(comment.length)).indexOf('#{');
    if (expression >= 0) {
      this.#context.report.warn(
        'An expression in the text of <f:verbatim> is not evaluated.',
        'End the element before it, and write <f:verbatim value="#{...}"/>.',
        this.#source.locate(shift(at, expression).offset),
      );
    }
    return literalCss(css, at, this.#context);
  }

  #image(element: XmlElement): ImageNode {
    const [written, named] = [
      this.#attribute(element, 'key') ?? this.#attribute(element, 'f:key'),
      this.#attribute(element, 'f:skin') ?? this.#attribute(element, 'f:baseSkin'),
    ];
    const image: ImageNode = {
      kind: 'image',
      key: firstOf([...this.#parameters(element, 'f:'), this.#css(written)]),
      attributes: new Map(),
      at: (named ?? written ?? this.#required(element, 'f:key')).at,
    };
    const key = fixedText(image.key);
    // Looked up now, so that the fault is found whichever branches a skin takes.
    const found = key === undefined ? undefined : this.#context.finder.requireImage(key, image.at);
    const known = found?.kind === 'generator' ? attributesOf(found.key) : [];
    for (const child of childElements(element)) {
      checkElement(child, this.#source, this.#context.report);
      if (child.name !== 'f:attribute') {
        throw this.#source.fault(child.offset, `<${child.name}> cannot stand in <f:resource>.`, 'Use <f:attribute>.');
      }
      const name = this.#required(child, 'name');
      if (known.length && !known.includes(name.value)) {
        const cure = didYouMean(name.value, known, `It takes: ${known.join(', ')}.`);
        this.#context.report.warn(`This generator ignores "${name.value}".`, cure, this.#source.locate(name.at.offset));
      }
      const at = (this.#attribute(child, 'value') ?? name).at;
      image.attributes.set(name.value, { value: either(this.#value(child), this.#verbatim(child)), at });
    }
    return image;
  }

  #condition(element: XmlElement): Expression {
    const skin = this.#attribute(element, 'skin');
    if (skin) {
      const operand = parameterExpression(skin.value, skin.at);
      return {
        kind: 'unary',
        operator: '!',
        operand: { kind: 'unary', operator: 'empty', operand, at: skin.at },
        at: skin.at,
      };
    }
    const { value, at } = this.#required(element, 'when');
    const [test, extra] = parseInterpolation(value, at);
    if (extra === undefined && typeof test === 'object') return test;
    if (/^(true|false)$/i.test(value)) return { kind: 'literal', value: value.toLowerCase() === 'true' };
    throw this.#source.fault(at.offset, 'A condition is one expression.', 'Write when="#{not empty richSkin.NAME}".');
  }

  #css(attribute: Attribute | undefined): Template {
    if (!attribute) return [];
    return interpolatedCss(parseInterpolation(attribute.value, attribute.at), attribute.at, this.#context);
  }

  #attribute(element: XmlElement, name: string): Attribute | undefined {
    const attribute = element.attributes.get(name);
    const value = attribute?.value.trim();
    return attribute && value ? { value, at: this.#at(attribute.offset + attribute.value.search(/\S/)) } : undefined;
  }

  #untrimmed(element: XmlElement, name: string): Attribute | undefined {
    const attribute = element.attributes.get(name);
    return attribute?.value ? { value: attribute.value, at: this.#at(attribute.offset) } : undefined;
  }

  #required(element: XmlElement, name: string): Attribute {
    const attribute = this.#attribute(element, name);
    if (attribute) return attribute;
    throw this.#source.fault(element.offset, `<${element.name}> has no ${name}.`, `Add ${name}="..." to it.`);
  }

  #at(offset: number): Position {
    return { source: this.#source, offset };
  }
}

function parameter(name: Attribute | undefined, inBaseSkin = false): Template {
  return name ? [{ kind: 'hole', expression: parameterExpression(name.value, name.at), inBaseSkin, at: name.at }] : [];
}

const firstOf = (candidates: Template[]): Template => candidates.reduceRight((rest, first) => either(first, rest));

function either(first: Template, otherwise: Template): Template {
  if (!first.length) return otherwise;
  return otherwise.length && !fixedText(first) ? [{ kind: 'either', first, otherwise }] : first;
}
