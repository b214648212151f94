import { posix } from 'node:path';
import { childElements, parseXml, Source, textOf, type XmlElement } from '../../core/index.ts';

export interface EntityUse {
  name: string;
  offset: number;
}

/** An XML file of the RichFaces 3 CDK. Entities that only a DTD defines are noted, and never expanded. */
export interface LegacyFile {
  source: Source;
  root: XmlElement;
  entities: EntityUse[];
  /** The name of the file that each external entity stands for, without its folder. */
  entityFiles: Map<string, string>;
}

/** A run of elements with no root, which configurations include as an external entity. */
export const FRAGMENT_ENDING = /\.ent$/i;

const SKIPPED_OR_ENTITY = /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|&(?!(?:amp|lt|gt|quot|apos);)([a-z_][\w.-]*);/gi;
const TEXT_ENTITY = /<!ENTITY\s+(\S+)\s+(["'])[^<]*?\2/g;
const EXTERNAL_ENTITY = /<!ENTITY\s+(\S+)\s+SYSTEM\s+["']([^"']+)/g;

export function parseLegacyFile(file: string): LegacyFile {
  const { text: saved } = Source.read(file);
  const text = FRAGMENT_ENDING.test(file) ? `<properties>${saved.replace(/<\?xml\s.*?\?>/, '')}</properties>` : saved;
  const declared = new Set(Array.from(text.matchAll(TEXT_ENTITY), ([, name]) => name));
  const entities: EntityUse[] = [];
  // Blanked, so that every offset stays as it is.
  const blanked = text.replace(SKIPPED_OR_ENTITY, (whole, name: string | undefined, offset: number) => {
    if (!name || declared.has(name)) return whole;
    entities.push({ name, offset });
    return ' '.repeat(whole.length);
  });
  const external = [...text.matchAll(EXTERNAL_ENTITY)];
  return {
    source: new Source(file, text),
    root: parseXml(new Source(file, blanked)),
    entities,
    entityFiles: new Map(external.map(([, name = '', path = '']) => [name, posix.basename(path)])),
  };
}

export function named(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent ? childElements(parent).filter((child) => child.name === name) : [];
}

export function textIn(parent: XmlElement | undefined, name: string): string {
  const [child] = named(parent, name);
  return child ? textOf(child).trim() : '';
}

/** A child's text on one line, without the HTML tags that descriptions have. */
export function field(parent: XmlElement | undefined, name: string): string | undefined {
  const [child] = named(parent, name);
  return (child && allText(child).replace(/\s+/g, ' ').trim()) || undefined;
}

function allText({ name, children }: XmlElement): string {
  const text = children.map((child) => ('text' in child ? child.text : allText(child))).join('');
  return /^(?:br|p|li)$/i.test(name) ? ` ${text} ` : text;
}
