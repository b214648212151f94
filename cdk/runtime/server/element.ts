/** Stands in for `HTMLElement` on the server: attributes, ancestors, and nothing to find or hear. */
export class ServerElement {
  readonly #attributes = new Map<string, string>();
  readonly nodeType = 1;
  localName = '';
  parentElement: ServerElement | null = null;

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  set id(value: string) {
    this.setAttribute('id', value);
  }

  get hidden(): boolean {
    return this.hasAttribute('hidden');
  }

  set hidden(value: boolean) {
    this.toggleAttribute('hidden', value);
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.#attributes.has(name);
  }

  setAttribute(name: string, value: string): void {
    if (!/^(?!on[a-z]+$)[a-z][\w:.-]*$/i.test(name)) {
      throw new TypeError(`"${name}" cannot be set as an attribute. Add listeners in the browser.`);
    }
    this.#attributes.set(name, String(value));
  }

  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }

  toggleAttribute(name: string, isOn = !this.hasAttribute(name)): void {
    if (isOn) this.setAttribute(name, '');
    else this.removeAttribute(name);
  }

  /** Knows a tag name, and `[attribute]`. */
  closest(selector: string): ServerElement | null {
    const isMatch = selector[0] === '[' ? this.hasAttribute(selector.slice(1, -1)) : this.localName === selector;
    return isMatch ? this : (this.parentElement?.closest(selector) ?? null);
  }

  querySelector(): null {
    return null;
  }

  querySelectorAll(): never[] {
    return [];
  }

  addEventListener(): void {}

  dispatchEvent(): boolean {
    return true;
  }
}
