import { childElements, parseXml, Report, type Source, type XmlElement } from '../../core/index.ts';
import { statementsOf } from '../../skins/index.ts';
import { type Copy, type Edit, MARK, type Note } from './copy.ts';

/** The edit that comments out the smallest part of a sheet that holds a fault. Nothing if that is the whole sheet. */
export function mendSheet(copy: Copy, offset: number, { message, cure }: Note): Edit | undefined {
  const isXml = /\.xcss$/i.test(copy.file);
  if (!isXml && !/\.e?css$/i.test(copy.file)) return undefined;
  const { source } = copy;
  const range = new Report().attempt(() => (isXml ? elementAt(source, offset) : statementAt(source, offset)));
  if (!range) return undefined;
  const [start, end] = range;
  const inside = `${MARK} ${message.replace(/\s+/g, ' ')} ${source.text.slice(start, end)}`;
  const text = isXml ? `<!-- ${inside.replace(/-(?=-)/g, '- ')} -->` : `/* ${inside.replaceAll('*/', '* /')} */`;
  return { start, end, text, note: { message: `${message} It is commented out.`, cure } };
}

function elementAt(source: Source, offset: number): [number, number] | undefined {
  const root = parseXml(source);
  const holder = (parent: XmlElement): XmlElement | undefined =>
    childElements(parent).find((child) => child.offset <= offset && offset < child.end);
  let found = root.name === 'f:template' ? holder(root) : undefined;
  // An image without one of its arguments would be another image.
  while (found && found.name !== 'f:resource' && holder(found)) found = holder(found);
  return found && [found.offset, found.end];
}

/** A declaration or an at-rule; for a fault in a selector, its whole block. */
function statementAt(source: Source, offset: number): [number, number] | undefined {
  let start: number | undefined;
  let depth = 0;
  for (const { tokens, end, endAt } of statementsOf(source, /\.css$/i.test(source.file), new Report())) {
    if (endAt.offset < offset) continue;
    const first = tokens.find(({ type, raw }) => type !== 'comment' && raw.trim());
    start ??= first && first.at.offset + first.raw.search(/\S/);
    if (start === undefined) return undefined;
    if (!depth && end !== '{') return [start, endAt.offset + Number(end === ';')];
    depth += Number(end === '{') - Number(end === '}');
    if (!depth || !end) return [start, endAt.offset + end.length];
  }
  return undefined;
}
