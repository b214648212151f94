import { childElements, type Report, type Source, textOf, type XmlElement } from '../../core/index.ts';

/** What the kit has no use for, since it always behaves so or needs no such setting. */
const NEEDLESS =
  /^(xmlns|xsi:|before-redirect$|flush-mode$|log$|log-level$|include-page-params$|http-port$|https-port$)/;

const CURES: Record<string, string> = {
  scheme: 'Set APP_URL to an https address, and redirect at the proxy.',
  bundle: 'Put its texts in the application\'s "texts".',
  pageflow: 'Declare it with flow().',
  'raise-event': 'Call the observer, or use ctx.afterCommit().',
  'start-task': 'Declare it with businessProcess().',
  'begin-task': 'Declare it with businessProcess().',
  'end-task': 'Use ctx.tasks.complete().',
  'create-process': 'Use ctx.tasks.start().',
  conversation: 'Give the route a parameter for its id.',
  header: 'Return a Response, or set it at the proxy.',
  in: "Read it in the page's load().",
  out: 'Keep it in ctx.state or ctx.session.',
};

/** An element that knows what has been read of it, so that all the rest can be listed. */
export class SeamNode {
  readonly name: string;
  readonly #source: Source;
  readonly #element: XmlElement;
  readonly #report: Report;
  readonly #children: SeamNode[];
  readonly #read = new Set<string | SeamNode>();

  constructor(source: Source, element: XmlElement, report: Report) {
    this.name = element.name;
    this.#source = source;
    this.#element = element;
    this.#report = report;
    this.#children = childElements(element).map((child) => new SeamNode(source, child, report));
  }

  get(attribute: string): string | undefined {
    this.#read.add(attribute);
    return this.#element.attributes.get(attribute)?.value.trim();
  }

  is(attribute: string): boolean {
    return this.get(attribute) === 'true';
  }

  get text(): string {
    return textOf(this.#element).replace(/\s+/g, ' ').trim();
  }

  all(name: string): SeamNode[] {
    const found = this.#children.filter((child) => child.name === name);
    for (const child of found) this.#read.add(child);
    return found;
  }

  first(name: string): SeamNode | undefined {
    const found = this.#children.find((child) => child.name === name);
    if (found) this.#read.add(found);
    return found;
  }

  /** Lists something for a person, at this element or one of its attributes. */
  needs(message: string, cure: string, attribute = ''): void {
    const offset = this.#element.attributes.get(attribute)?.offset ?? this.#element.offset;
    this.#report.warn(message, cure, this.#source.locate(offset));
  }

  /** Lists all that has not been read, at any depth. */
  listRest(): void {
    const cure = (name: string): string =>
      CURES[name] ?? 'The kit has nothing like it: do without, or write it in an action.';
    for (const [name, { value }] of this.#element.attributes) {
      if (!this.#read.has(name) && !NEEDLESS.test(name))
        this.needs(`${name}="${value}" was not converted.`, cure(name), name);
    }
    for (const child of this.#children) {
      if (this.#read.has(child)) child.listRest();
      else child.needs(`${child.#quoted} was not converted.`, cure(child.name));
    }
  }

  get #quoted(): string {
    const { offset, end } = this.#element;
    const whole = this.#source.text.slice(offset, end).replace(/\s+/g, ' ');
    if (whole.length <= 200) return whole;
    const expressions = [...new Set(whole.match(/[#$]\{[^}]*\}/g))];
    return `${whole.slice(0, 100)}…${expressions.length ? ` (with ${expressions.join(', ')})` : ''}`;
  }
}
