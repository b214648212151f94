import { SelectBase } from '#cdk/select';
import { OptionSource } from '../common/option-source.ts';
import type { Option } from '../common/options.ts';

interface Group {
  label: string | undefined;
  options: Option[];
}

export default class Select extends SelectBase {
  readonly #source = new OptionSource();
  /** The value that we chose for want of one. It gives way when the options change, as a native select's does. */
  #fallback: string | undefined;

  /** The value that is shown. One that no option has is kept in `value`, since its option may yet arrive. */
  protected get current(): string {
    return this.#source.find(this.value) ? (this.value ?? '') : '';
  }

  protected get hasBlank(): boolean {
    return !this.#source.find('') && (this.placeholder !== undefined || !this.current);
  }

  protected get groups(): Group[] {
    const groups: Group[] = [];
    for (const option of this.#source.all) {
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
    this.#source.watch([], () => this.update());
  }

  protected override willRender(): void {
    const { all, preselected } = this.#source.read(this.options, this.slotted());
    if (this.value !== undefined && this.value !== this.#fallback) return;
    const first = this.placeholder === undefined ? all.find(({ disabled }) => !disabled) : undefined;
    this.#fallback = preselected[0] ?? first?.value;
    this.value = this.#fallback;
  }

  protected override rendered(): void {
    this.#source.watch(this.slotted(), () => this.update());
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
