import { InputNumberSliderBase } from '#cdk/input-number-slider';
import { fillIn } from '../../shared/fill-in.ts';
import { snap } from '../common/steps.ts';

export default class InputNumberSlider extends InputNumberSliderBase {
  /** What is being typed: "1" on the way to "15" must stay, though the range starts at 10. */
  #draft: string | undefined;
  #isUncommitted = false;

  protected get current(): number {
    return snap(this.value ?? this.min, this);
  }

  protected override get formValue(): string {
    return String(this.current);
  }

  protected get percent(): number {
    return this.max > this.min ? Math.round((1000 * (this.current - this.min)) / (this.max - this.min)) / 10 : 0;
  }

  protected get nativeStep(): number | string {
    return this.step > 0 ? this.step : 'any';
  }

  protected get fieldText(): number | string {
    return this.#draft ?? this.current;
  }

  /** Until the script runs, nothing would carry a typed number to the slider. */
  protected get isFieldLocked(): boolean {
    return this.readonly || !this.isConnected;
  }

  protected get fieldName(): string {
    const label = this.label ?? (this.isConnected ? this.labels[0]?.textContent?.trim() : undefined);
    return label ? `${label}, ${this.inputLabel}` : this.inputLabel;
  }

  protected override willRender(): void {
    this.value = this.current;
  }

  protected describe(value: number): string {
    return fillIn(this.valueLabel, { value });
  }

  protected slide(event: Event): void {
    if (!this.readonly) this.#take((event.target as HTMLInputElement).valueAsNumber);
    // A range has no `readonly` of its own: a render puts it back.
    this.update();
  }

  protected takeText(event: Event): void {
    this.#draft = (event.target as HTMLInputElement).value;
    if (this.#draft) this.#take(Number(this.#draft));
  }

  protected commit(): void {
    this.#draft = undefined;
    this.update();
    if (this.#isUncommitted) this.emit('change', this.current);
    this.#isUncommitted = false;
  }

  #take(number: number): void {
    const value = snap(number, this);
    if (value === this.value) return;
    this.value = value;
    this.#isUncommitted = true;
    this.emit('input', value);
  }
}
