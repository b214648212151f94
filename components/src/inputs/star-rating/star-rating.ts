import { handleKeys } from '#cdk';
import { StarRatingBase } from '#cdk/star-rating';
import { texts } from './texts.ts';

const MOST_STARS = 100;

export default class StarRating extends StarRatingBase {
  protected readonly t = texts(this);
  /** Whether the pointer went down on the chosen star. The arrow keys click radio buttons too, and must not clear. */
  #isAimedAtChosen = false;

  /** Focuses the chosen star, or the first. */
  override focus(options?: FocusOptions): void {
    (this.querySelector<HTMLElement>('input:checked') ?? this.querySelector('input'))?.focus(options);
  }

  protected get stars(): number[] {
    return Array.from({ length: Math.min(Math.max(this.max, 1), MOST_STARS) }, (_, index) => index + 1);
  }

  protected get groupName(): string {
    return this.nativeName ?? `${this.uid}-star`;
  }

  /** Radio buttons need a name to be a group. Tied to a form that does not exist, they are not submitted under it. */
  protected get groupForm(): string | undefined {
    return this.nativeName ? undefined : `${this.uid}-no-form`;
  }

  protected get summary(): string {
    const label = this.label ?? (this.isConnected ? this.labels[0]?.textContent?.trim() : undefined);
    return (label ? `${label}: ` : '') + this.describe(this.value ?? 0);
  }

  protected override willRender(): void {
    if (this.value !== undefined) this.value = this.value > 0 ? Math.min(this.value, this.max) : undefined;
  }

  protected describe(value: number): string {
    return this.t('valueLabel', { value, count: value, max: this.max });
  }

  protected isChosen(star: number): boolean {
    return star === Math.round(this.value ?? 0);
  }

  protected percentOf(star: number): number {
    return Math.round(100 * Math.min(Math.max((this.value ?? 0) - star + 1, 0), 1));
  }

  protected choose(event: Event, star: number): void {
    if ((event.target as HTMLInputElement).checked) this.#commit(star);
  }

  protected aim(_event: Event, star: number): void {
    this.#isAimedAtChosen = this.isChosen(star);
  }

  protected toggle(event: MouseEvent): void {
    if (this.#isAimedAtChosen && event.detail === 1) this.#clear();
    this.#isAimedAtChosen = false;
  }

  protected press(event: KeyboardEvent): void {
    handleKeys(event, { Delete: () => this.#clear(), Backspace: () => this.#clear() });
  }

  #clear(): void {
    if (!this.required) this.#commit(undefined);
  }

  #commit(value: number | undefined): void {
    if (value === this.value) return;
    this.value = value;
    this.emit('input', value);
    this.emit('change', value);
  }
}
