import type { Id } from '../data/entity.ts';
import { isSame } from '../security/tokens.ts';
import type { Visit } from '../server/visit.ts';

/** The action of the buttons that add and remove rows. Every page has it, and it stores nothing. */
export const CHANGE_ROWS = '_rows';

/** What a form sent. Names that start with `_` are the kit's. */
export class Posted {
  /** The action that runs. */
  readonly action: string;
  /** Which of the page's forms it was: its action, and after a colon its key. */
  readonly form: string;
  readonly #texts = new Map<string, string[]>();
  readonly #files = new Map<string, File[]>();

  constructor(entries: Iterable<readonly [string, string | File]>) {
    for (const [name, value] of entries) {
      if (typeof value === 'string') append(this.#texts, name, value);
      else if (value.name || value.size) append(this.#files, name, value);
    }
    this.form = this.text('_form') ?? '';
    // A button brings its own values after a "?".
    const [action = '', values] = (this.text('_action') ?? this.ownAction).split(/\?(.*)/s);
    this.action = action;
    const own = new URLSearchParams(values);
    for (const name of own.keys()) this.set(name, own.getAll(name));
  }

  /** The action that the form is for, which another button in it need not run. */
  get ownAction(): string {
    return this.form.split(':')[0] ?? '';
  }

  text(name: string): string | undefined {
    return this.#texts.get(name)?.at(-1);
  }

  texts(name: string): string[] {
    return this.#texts.get(name) ?? [];
  }

  files(name: string): File[] {
    return this.#files.get(name) ?? [];
  }

  set(name: string, texts: string[]): void {
    this.#texts.set(name, texts);
  }

  /** The numbers N for which a name starts with `NAME.N`, in order. */
  rowNumbers(name: string): number[] {
    const names = [...this.#texts.keys(), ...this.#files.keys()].filter((one) => one.startsWith(`${name}.`));
    const numbers = names.flatMap((one) => /^(0|[1-9]\d{0,5})(?=\.|$)/.exec(one.slice(name.length + 1))?.[0] ?? []);
    return [...new Set(numbers)].map(Number).sort((a, b) => a - b);
  }

  /** Adds or removes the row that the pressed button names. The others keep their numbers. */
  changeRows(): void {
    const [added, removed] = [this.text('_add'), this.text('_remove')];
    if (added) this.set(`${added}.${(this.rowNumbers(added).at(-1) ?? -1) + 1}`, ['']);
    for (const lists of removed ? [this.#texts, this.#files] : []) {
      for (const name of lists.keys()) if (`${name}.`.startsWith(`${removed}.`)) lists.delete(name);
    }
  }

  /** The version that the record had when its form was shown. */
  versionOf(id: Id): number | undefined {
    const [, version, of] = /^(\d+):(.*)$/s.exec(this.text('_version') ?? '') ?? [];
    return of === String(id) ? Number(version) : undefined;
  }

  hasToken(visit: Visit): boolean {
    return (
      isSame(visit.header('x-csrf-token') ?? '', visit.csrfToken) || isSame(this.text('_csrf') ?? '', visit.csrfToken)
    );
  }

  /** What may be stored or shown again. A form names its password fields in `_secret`. */
  withoutSecrets(): [string, string][] {
    const secrets = new Set(['_csrf', '_action', ...this.texts('_secret')]);
    const kept = [...this.#texts].filter(([name]) => !secrets.has(name) && !/password/i.test(name));
    return kept.flatMap(([name, texts]) => texts.map((text): [string, string] => [name, text]));
  }
}

function append<T>(lists: Map<string, T[]>, name: string, value: T): void {
  const list = lists.get(name);
  if (list) list.push(value);
  else lists.set(name, [value]);
}
