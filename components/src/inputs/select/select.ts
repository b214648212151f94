import { SelectBase } from '#cdk/select';
import { type Option, toOption } from '../common/options.ts';

interface Group {
  label: string | undefined;
  options: Option[];
}

function fromElement(element: HTMLOptionElement): Option {
  const group = element.closest('optgroup');
  const { value, label, disabled } = element;
  return { value, label, group: group?.label, disabled: disabled || group?.disabled };
}

export default class Select extends SelectBase {
  #all: Option[] = [];
  /** The value that we chose for want of one. It gives way when the options change, as a native select's does. */
  #fallback: string | undefined;
  #observer: MutationObserver | undefined;

  /** The value that is shown. One that no option has is kept in `value`, since its option may yet arrive. */
  protected get current(): string {
    return this.#all.some(({ value }) => value === this.value) ? (this.value ?? '') : '';
  }

  protected get hasBlank(): boolean {
    return !this.#all.some(({ value }) => value === '') && (this.placeholder !== undefined || !this.current);
  }

  protected get groups(): Group[] {
    const groups: Group[] = [];
    for (const option of this.#all) {
      const last = groups.at(-1);
      if (last && last.label === option.group) last.options.push(option);
      else groups.push({ label: option.group, options: [option] });
    }
    return groups;
  }

  protected override get formValue(): string {
    return this.current;
  }

  protected override disconnected(): void {
    this.#observer?.disconnect();
  }

  protected override willRender(): void {
    const children = this.slotted().flatMap((child) =>
      child instanceof HTMLOptionElement ? [child] : [...child.querySelectorAll('option')],
    );
    this.#all = [...this.options.map(toOption), ...children.map(fromElement)];
    if (this.value !== undefined && this.value !== this.#fallback) return;
    const first = this.placeholder === undefined ? this.#all.find(({ disabled }) => !disabled) : undefined;
    this.#fallback = (children.find((child) => child.defaultSelected) ?? first)?.value;
    this.value = this.#fallback;
  }

  protected override rendered(): void {
    this.#observer ??= new MutationObserver(() => this.update());
    this.#observer.disconnect();
    for (const child of this.slotted()) {
      this.#observer.observe(child, { subtree: true, childList: true, attributes: true, characterData: true });
    }
  }

  /** A select has no `readonly` of its own. */
  protected isLocked(option: Option): boolean {
    return Boolean(option.disabled) || (this.readonly && option.value !== this.current);
  }

  protected choose(event: Event): void {
    const { value } = event.target as HTMLSelectElement;
    this.#fallback = undefined;
    this.value = value;
    this.emit('input', value);
    this.emit('change', value);
  }
}
