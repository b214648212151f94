import { type Resource, Source } from '../../core/index.ts';
import { type Sources, textOrBlank } from './sources.ts';
import { isInStockJar } from './stock.ts';

const PAGE = /\.(?:xhtml|jsp[xf]?|jsf|html?|tag[xf]?|page\.xml)$/i;
// Conditional comments too: what is in them reached only Internet Explorer.
const COMMENT = /<!--[\s\S]*?(?:-->|$)|<%--[\s\S]*?(?:--%>|$)|<ui:remove>[\s\S]*?<\/ui:remove>/g;

/** The application's pages, with their comments blanked. */
export const readPages = (sources: Sources): Source[] => readOwn(sources, PAGE, COMMENT);

/** Its plain sheets and scripts that have an expression in them, which JSF fills in as it serves them. */
export const readServedFiles = (sources: Sources): Source[] =>
  readOwn(sources, /\.(?:css|js)$/i, /\/\*[\s\S]*?(?:\*\/|$)/g, /[#$]\{/);

function readOwn({ layers }: Sources, names: RegExp, comments: RegExp, sign = /./s): Source[] {
  const isOwn = ({ name, file }: Resource): boolean =>
    !isInStockJar(file) && !/^(?:org\/(?:richfaces|ajax4jsf)|META-INF\/resources\/org\.richfaces)/.test(name);
  return layers
    .flatMap(({ files }) => files.filter((file) => names.test(file.name) && isOwn(file)))
    .map((file) => ({ file: file.file, text: textOrBlank(file) }))
    .filter(({ text }) => sign.test(text))
    .map(
      ({ file, text }) =>
        new Source(
          file,
          text.replace(comments, (comment) => comment.replace(/[^\n]/g, ' ')),
        ),
    );
}

/** Each start tag of this name, under any prefix. */
export function tagsNamed(name: string, pages: readonly Source[]): { page: Source; offset: number; tag: string }[] {
  const pattern = new RegExp(String.raw`<\w+:${name}(?=[\s/>])(?:[^<>"']|"[^"]*"|'[^']*')*`, 'g');
  return pages.flatMap((page) =>
    Array.from(page.text.matchAll(pattern), ({ 0: tag, index }) => ({ page, offset: index, tag })),
  );
}

export function attributeIn(tag: string, name: string): string | undefined {
  const [, double, single] = new RegExp(String.raw`\s${name}\s*=\s*(?:"([^"]*)"|'([^']*)')`).exec(tag) ?? [];
  return (double ?? single)?.trim();
}
