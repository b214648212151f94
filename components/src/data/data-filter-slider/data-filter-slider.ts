import { DataFilterSliderBase } from '#cdk/data-filter-slider';
import { boundTo, followers } from '../bound.ts';
import type { Range } from '../data-table/model.ts';

interface Filtered extends HTMLElement {
  ranges: Record<string, Range> | undefined;
}

export default class DataFilterSlider extends DataFilterSliderBase {
  /** What the table was last told. */
  #told: { table: Filtered; field: string; bound: keyof Range; limit: number } | undefined;
  #isSliding = false;

  /** Where it lets every row through. */
  get #open(): number {
    return this.bound === 'max' ? this.endRange : this.startRange;
  }

  protected get current(): number {
    return Math.max(this.startRange, Math.min(this.value ?? this.#open, this.endRange));
  }

  protected override get formValue(): string {
    return String(this.current);
  }

  protected get sliderName(): string | undefined {
    return this.label ?? (this.isConnected ? this.labels[0]?.textContent?.trim() : undefined);
  }

  protected override connected(): void {
    followers.add(this);
  }

  protected override disconnected(): void {
    followers.delete(this);
    this.#withdraw();
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    const table = boundTo<Filtered>(this, 'ranges');
    const told = this.#told;
    if (told && (told.table !== table || told.field !== this.field || told.bound !== this.bound)) this.#withdraw();
    else if (told && !changed.has('value') && limitIn(told) !== told.limit) {
      // Someone else has changed the filter, as `clearFilters` does.
      this.value = limitIn(told);
      this.#told = this.value === undefined ? undefined : { ...told, limit: this.value };
    }
    if (this.#isSliding && this.filterOn === 'release') return;
    if (this.value === undefined) this.#withdraw();
    else if (table && this.field) this.#tell(table, this.field);
  }

  protected override async rendered(): Promise<void> {
    // The slider inside is the control, and exists only once it has rendered.
    const slider = this.ref<HTMLElement & { updateComplete: Promise<void> }>('slider');
    if (!this.control) await slider?.updateComplete.then(() => this.control && this.update());
  }

  #tell(table: Filtered, field: string): void {
    this.#told = { table, field, bound: this.bound, limit: this.current };
    if (limitIn(this.#told) === this.current) return;
    table.ranges = { ...table.ranges, [field]: { ...table.ranges?.[field], [this.bound]: this.current } };
  }

  /** Another slider may hold the other end of the range. */
  #withdraw(): void {
    if (!this.#told) return;
    const { table, field, bound } = this.#told;
    const { [field]: range = {}, ...others } = table.ranges ?? {};
    const { [bound]: _, ...rest } = range;
    this.#told = undefined;
    table.ranges = Object.keys(rest).length ? { ...others, [field]: rest } : others;
  }

  protected slide({ detail }: CustomEvent<number>): void {
    this.#isSliding = true;
    this.value = detail;
    this.emit('input', detail);
  }

  protected release({ detail }: CustomEvent<number>): void {
    this.#isSliding = false;
    this.value = detail;
    this.update();
    this.emit('change', detail);
  }
}

function limitIn({ table, field, bound }: { table: Filtered; field: string; bound: keyof Range }): number | undefined {
  return table.ranges?.[field]?.[bound];
}
