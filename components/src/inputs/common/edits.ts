interface Host<Value> {
  value: Value;
  update(): void;
}

const isSame = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

/** What the user has entered in a control: `input` for each new value, and one `change` when the edits are done. */
export class Edits<Value, Text = string> {
  readonly #host: Host<Value>;
  readonly #emit: (type: 'input' | 'change', value: Value) => void;
  #typed: { text: Text; value: Value } | undefined;
  /** The value before the edits that `change` has yet to tell of. */
  #before: Value | undefined;

  constructor(host: Host<Value>, emit: (type: 'input' | 'change', value: Value) => void) {
    this.#host = host;
    this.#emit = emit;
  }

  /** The text as it was typed. It is shown until it is tidied, or a script sets another value. */
  get text(): Text | undefined {
    return this.#typed && isSame(this.#typed.value, this.#host.value) ? this.#typed.text : undefined;
  }

  /** For `willRender`: forgets a text that another value has overtaken. */
  follow(): void {
    if (this.text === undefined) this.tidy();
  }

  /** Takes a value, and the text that it was read from, if any. */
  enter(value: Value, text?: Text): void {
    this.#typed = text === undefined ? undefined : { text, value };
    this.#host.update();
    if (isSame(value, this.#host.value)) return;
    this.#before ??= this.#host.value;
    this.#host.value = value;
    this.#emit('input', value);
  }

  /** Lets the value show in place of what was typed. */
  tidy(): void {
    if (this.#typed) this.#host.update();
    this.#typed = undefined;
  }

  commit(): void {
    const before = this.#before ?? this.#host.value;
    this.#before = undefined;
    if (!isSame(before, this.#host.value)) this.#emit('change', this.#host.value);
  }

  /** Takes a value that is final, such as one that was picked. */
  choose(value: Value): void {
    this.enter(value);
    this.commit();
  }

  reset(): void {
    this.#typed = this.#before = undefined;
  }
}
