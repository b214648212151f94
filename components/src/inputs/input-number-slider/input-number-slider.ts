import { InputNumberSliderBase } from '#cdk/input-number-slider';
import { fillIn } from '../../shared/fill-in.ts';
import { formatNumber } from '../../shared/format-number.ts';
import { localeOf } from '../../shared/locale-of.ts';
import { keepFocus } from '../common/events.ts';
import { Repeater } from '../common/repeater.ts';
import { snap, stepFrom } from '../common/steps.ts';
import { texts } from './texts.ts';

export default class InputNumberSlider extends InputNumberSliderBase {
  protected readonly t = texts(this);
  protected keepFocus = keepFocus;
  readonly #repeater = new Repeater();
  /** What is being typed: "1" on the way to "15" must stay, though the range starts at 10. */
  #draft: string | undefined;
  #isUncommitted = false;

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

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
    return label ? `${label}, ${this.t('inputLabel')}` : this.t('inputLabel');
  }

  protected override connected(): void {
    this.#repeater.connect(this.signal);
  }

  protected override rendered(): void {
    this.ref('tip')?.style.setProperty('--rich-slider-part', String(this.percent / 100));
  }

  protected override willRender(): void {
    this.value = this.current;
  }

  protected describe(value: number): string {
    // Four digits may be a year.
    return fillIn(this.valueLabel, { value: formatNumber(value, localeOf(this), Math.abs(value) >= 10_000) });
  }

  protected canStep(count: number): boolean {
    return this.isLive && !this.isDisabled && !this.readonly && stepFrom(this.current, count, this) !== this.current;
  }

  protected hold(event: PointerEvent, count: number): void {
    if (event.button !== 0 || !this.canStep(count)) return;
    this.focus();
    const step = (): boolean => {
      this.#take(stepFrom(this.current, count, this));
      return this.canStep(count);
    };
    this.#repeater.hold(step, () => this.commit(), this.delay);
  }

  /** Assistive technology clicks with no pointer. */
  protected activate(event: MouseEvent, count: number): void {
    if (event.detail > 0) return;
    this.#take(stepFrom(this.current, count, this));
    this.commit();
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
