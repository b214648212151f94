// The types that those who call a library's server functions see.
import type { Html } from '../html.ts';

declare const CHILD: unique symbol;

/** A component that is not rendered yet. In a slot, the component around it can read and set its properties. */
export interface Child {
  readonly [CHILD]: true;
}

/** What fills a slot. Strings are text; write markup with `html`, or wrap it in `unsafeHtml`. */
export type SlotContent = string | number | Html | Child | null | undefined | readonly SlotContent[];

export interface ChildOptions {
  /** More attributes for the element itself, such as `id` or `class`. */
  attributes?: Record<string, string | number | boolean | null | undefined>;
}

export interface RenderOptions extends ChildOptions, PageOptions {}

export interface PageOptions {
  /** The tag prefix, if the page has chosen another with `define`. */
  prefix?: string;
  /** The URL of the folder where the library's files are served, for resources too big to inline. Default `/`. */
  base?: string;
  /** Whether components with slots get a declarative shadow root, for a page that imports `./shadow`. */
  shadow?: boolean;
  /** With `shadow`: the stylesheets that each root links until the script has run. Default `styles.css` under `base`. */
  styles?: readonly string[];
  /** The page's language, for components whose texts follow the nearest `lang`. It is not written. */
  lang?: string;
}
