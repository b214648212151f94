import type { Report, Source } from '../../core/index.ts';
import type { Draft } from './draft.ts';
import { attributeIn } from './pages.ts';
import { isExpression } from './settings.ts';
import { isStockSheet } from './stock.ts';

/** A place where a page loads a sheet. */
interface Link {
  page: Source;
  offset: number;
  tag: string;
}

/** The sheets that pages load through RichFaces, in the order in which they are first named. */
export type PageSheets = Map<string, Link[]>;

const SHEET_PATH = /(?<![\p{L}\d_./:$@%+-])[\p{L}\d_./:$@%+-]*\.[xe]?css\b/giu;
const LOADS_STYLE = /^<(?:link\b|\w+:(?:loadStyle|outputStylesheet|stylesheet)\b)/i;
/** A page may also speak of a sheet, or show its source. */
const ONLY_SHOWS = /^<(?:a|\w+:(?:insert|outputLink|outputText))\s[^>]*$/i;
const STARTS_VALUE = /(?:["'(}=]|%>)\s*$/;
const LONGEST_TAG = 1000;

export function findPageSheets(
  pages: readonly Source[],
  sheets: readonly string[],
  draft: Draft,
  report: Report,
): PageSheets {
  const { finder } = draft.pipeline();
  const found: PageSheets = new Map();
  for (const page of pages) {
    for (const { 0: path, index: offset } of page.text.matchAll(SHEET_PATH)) {
      const isPlain = /\.css$/i.test(path);
      // Any other plain sheet is served without RichFaces, and stays where it is.
      if (isPlain && !/^resource:|org\/richfaces\//.test(path)) continue;
      const tag = tagAround(page.text, offset);
      if (ONLY_SHOWS.test(tag) || !STARTS_VALUE.test(page.text.slice(Math.max(0, offset - 20), offset))) continue;
      const library = attributeIn(tag, 'library');
      const exact = finder.findFile(library ? `${library}:${path}` : path.replace(/^.*?(?=org\/richfaces\/)/, ''));
      const names = exact ? [exact.name] : likeliest(path, sheets);
      for (const name of names) found.set(name, [...(found.get(name) ?? []), { page, offset, tag }]);
      if (names.length || !LOADS_STYLE.test(tag)) continue;
      if (page.text[offset - 1] === '}' && !path.includes('/')) {
        const cure =
          'Add the sheets that it may choose to "sheets" in package.json, or to the skins that they go with.';
        report.warn('This page chooses a sheet as it runs.', cure, page.locate(offset));
      } else {
        const cure = 'If the application has it, import again with the jar or folder that holds it.';
        report.warn(`This page loads ${path}, which is not in the sources.`, cure, page.locate(offset));
      }
    }
  }
  return found;
}

/** Gives the name to list: the sheet's own, or that of a new one which keeps it to its media, such as `print`. */
export function keptToItsMedia(name: string, links: readonly Link[], draft: Draft): string {
  const media = [...new Set(links.flatMap(({ tag }) => (attributeIn(tag, 'media') || 'all').split(/\s*,\s*/)))];
  const isOnScreen = (query: string): boolean => /^(?:all|screen|rich-extended-skinning)$/i.test(query);
  if (media.some((query) => isOnScreen(query) || !/^[\w\s():./-]+$/.test(query))) return name;
  const wrapper = `${name}.media.xcss`;
  const lines = [
    '<f:template xmlns:f="http://jsf.exadel.com/template">',
    `  <f:verbatim>@media ${media.join(', ')} {</f:verbatim>`,
    `  <f:importResource src="${name.replaceAll('&', '&amp;')}"/>`,
    '  <f:verbatim>}</f:verbatim>',
    '</f:template>\n',
  ];
  draft.styles.add(wrapper, Buffer.from(lines.join('\n')));
  return wrapper;
}

/** The project gives every page the same sheets, which is a change where some pages went without one. */
export function warnIfNotEverywhere(
  name: string,
  links: readonly Link[],
  pages: readonly Source[],
  report: Report,
): void {
  const [first] = links;
  if (!first) return;
  const isConditional = links.every(({ tag }) =>
    ['rendered', 'media'].some((key) => isExpression(attributeIn(tag, key) ?? '')),
  );
  // What a fragment names may reach any page that includes it.
  const isLocal =
    links.every(({ page }) => isDocument(page) || usesTemplate(page)) &&
    pages.some((other) => isDocument(other) && !links.some(({ page }) => page === other));
  if (!isConditional && !isLocal) return;
  report.warn(
    `styles/${name} was loaded ${isConditional ? 'on a condition' : 'by some pages only'}, and is now in every page.`,
    'If that does harm, take it out of the list, and build it apart with "skin compile".',
    first.page.locate(first.offset),
  );
}

const usesTemplate = ({ text }: Source): boolean => /<\w+:composition\s[^>]*\btemplate\s*=/.test(text);

const isDocument = (page: Source): boolean =>
  /<(?:\w+:)?head[\s>]|<\w+:page[\s>]/i.test(page.text) &&
  /\/jsf\/(?:html|core|facelets)/.test(page.text) &&
  !/<\w+:composition[\s>](?![\s\S]*<(?:\w+:)?head[\s>])/.test(page.text) &&
  !usesTemplate(page);

function tagAround(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - LONGEST_TAG), offset);
  // A JSP scriptlet in an attribute is no tag.
  const start = before.search(/<\w(?:[^<]|<%)*$/);
  return start < 0 ? '' : before.slice(start) + (/^[^<>]*/.exec(text.slice(offset, offset + LONGEST_TAG))?.[0] ?? '');
}

/** A URL has a context path or a servlet before the name: the sheets whose names end most like it. */
function likeliest(path: string, sheets: readonly string[]): string[] {
  const steps = path.split(/[/:]/).reverse();
  const likeness = (name: string): number => {
    const own = name.split('/').reverse();
    const same = own.findIndex((step, index) => step !== steps[index]);
    // One of RichFaces' own needs more than its bare name.
    return (same < 0 ? own.length : same) - (isStockSheet(name) ? 1 : 0);
  };
  const best = Math.max(1, ...sheets.map(likeness));
  return sheets.filter((name) => likeness(name) === best);
}
