import { handleKeys } from '#cdk';
import { InputNumberSpinnerBase } from '#cdk/input-number-spinner';
import { keepFocus } from '../common/events.ts';
import { Repeater } from '../common/repeater.ts';
import { snap, stepFrom } from '../common/steps.ts';
import { texts } from './texts.ts';

const REPEAT_MS = 60;
const PAGE_STEPS = 10;

export default class InputNumberSpinner extends InputNumberSpinnerBase {
  protected readonly t = texts(this);
  protected keepFocus = keepFocus;
  readonly #repeater = new Repeater();
  #isUncommitted = false;

  /** Raises the value by a number of steps, with no event. */
  stepUp(count = 1): void {
    this.value = this.#after(count);
  }

  /** Lowers the value by a number of steps, with no event. */
  stepDown(count = 1): void {
    this.value = this.#after(-count);
  }

  protected override connected(): void {
    this.#repeater.connect(this.signal);
  }

  /** Not `readonly`, which would exempt the field from validation. */
  protected guard(event: Event): void {
    if (!this.enableManualInput) event.preventDefault();
  }

  protected canStep(count: number): boolean {
    return !this.isDisabled && !this.readonly && this.#after(count) !== this.value;
  }

  protected takeText(event: Event): void {
    const { value } = event.target as HTMLInputElement;
    this.#take(value ? Number(value) : undefined);
    // A text that is no number leaves the value as it was, but not the validity.
    this.update();
  }

  protected commit(): void {
    if (this.#isUncommitted) this.emit('change', this.value);
    this.#isUncommitted = false;
  }

  protected press(event: KeyboardEvent): void {
    if (this.readonly) return;
    const go = (value: number | undefined) => (): boolean => {
      if (value === undefined) return false;
      this.#take(snap(value, this));
      this.commit();
      return true;
    };
    handleKeys(event, {
      ArrowUp: go(this.#after(1)),
      ArrowDown: go(this.#after(-1)),
      PageUp: go(this.#after(PAGE_STEPS)),
      PageDown: go(this.#after(-PAGE_STEPS)),
      Home: go(this.min),
      End: go(this.max),
    });
  }

  protected hold(event: PointerEvent, count: number): void {
    if (event.button !== 0 || !this.canStep(count)) return;
    // On a touch screen the focus would bring up the keyboard.
    if (event.pointerType === 'mouse') this.focus();
    const step = (): boolean => {
      this.#take(this.#after(count));
      return this.canStep(count);
    };
    this.#repeater.hold(step, () => this.commit(), REPEAT_MS);
  }

  /** Assistive technology clicks with no pointer. */
  protected activate(event: MouseEvent, count: number): void {
    if (event.detail > 0) return;
    this.#take(this.#after(count));
    this.commit();
  }

  #after(count: number): number {
    const { value, min, max } = this;
    if (value === undefined) return stepFrom(0, (min ?? -1) > 0 ? 0 : count, this);
    const next = stepFrom(value, count, this);
    const wraps = this.cycled && next === value && min !== undefined && max !== undefined;
    return wraps ? snap(count > 0 ? min : max, this) : next;
  }

  #take(value: number | undefined): void {
    if (value === this.value) return;
    this.value = value;
    this.#isUncommitted = true;
    this.emit('input', value);
  }
}
