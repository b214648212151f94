const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const VOID_ELEMENTS = words('area base br col embed hr img input link meta source track wbr');

/** Their content is text, where `<` starts no tag. */
export const TEXT_ELEMENTS = words('textarea');

/** Elements that a renderer may not have, and what to do instead. */
export const FORBIDDEN_ELEMENTS: ReadonlyMap<string, string> = new Map([
  ['script', "Put the code in the component's TypeScript file: an inline script breaks a Content Security Policy."],
  ['style', 'Put the rules in a stylesheet under resources/, and pass values as custom properties in style="...".'],
  ['slot', 'Write {{slot}} or {{slot "name"}}: there is no shadow root here.'],
  ['template', 'Use a partial, or {{#if}}.'],
  ...[...words('base meta html head body noscript noembed noframes xmp plaintext')].map(
    (name) => [name, 'It belongs to the page, not to a component.'] as const,
  ),
]);

const ROW_GROUPS = ['tbody', 'thead', 'tfoot'];

/** The parts of a table, and what each may stand in. */
export const TABLE_PARENTS: ReadonlyMap<string, string[]> = new Map([
  ...[...ROW_GROUPS, 'caption', 'colgroup'].map((name): [string, string[]] => [name, ['table']]),
  ['col', ['colgroup']],
  ['tr', ROW_GROUPS],
  ['td', ['tr']],
  ['th', ['tr']],
]);

export const CLOSES_PARAGRAPH = words(`
  address article aside blockquote dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6
  header hgroup hr li main menu nav ol p pre search section summary table ul`);

/** What stands in these does not end a `<p>` around them. */
export const HOLDS_PARAGRAPHS = words('button object foreignobject');

/** Their attributes can load code or change other attributes, so they may hold no value. */
export const STATIC_ELEMENTS = words('link object embed animate set');

export const BOOLEAN_ATTRIBUTES = words(`
  allowfullscreen autofocus autoplay checked controls default disabled formnovalidate hidden inert ismap loop multiple
  muted novalidate open playsinline readonly required reversed selected`);

export const URL_ATTRIBUTES = words('href xlink:href src srcset action formaction poster cite ping background');
export const IMAGE_ELEMENTS = words('img image source video input');

/** Properties that take markup, code or an address, and so would get around the escaping. */
export const UNSAFE_PROPERTY = /^(?:on.*|innerHTML|outerHTML|srcdoc|href|protocol|src|action|formAction|data|style)$/;

const GLOBAL_ATTRIBUTES = words(
  'id class style slot title role lang dir hidden inert tabindex autofocus draggable popover translate accesskey',
);

export function isGlobalAttribute(name: string): boolean {
  return GLOBAL_ATTRIBUTES.has(name) || /^(?:aria|data)-/.test(name);
}
