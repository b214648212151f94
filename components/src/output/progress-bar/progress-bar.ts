import { ProgressBarBase } from '#cdk/progress-bar';

export default class ProgressBar extends ProgressBarBase {
  #wasComplete: boolean | undefined;

  /** From 0 to 1, or `undefined` while the amount is not known. */
  protected get fraction(): number | undefined {
    const { value, min, max } = this;
    if (value === undefined) return undefined;
    return value >= max ? 1 : value <= min ? 0 : (value - min) / (max - min) || 0;
  }

  protected get isWaiting(): boolean {
    return this.value !== undefined && this.value < this.min;
  }

  protected get isComplete(): boolean {
    return this.fraction === 1;
  }

  protected get hiddenLabel(): string | undefined {
    return this.label ? undefined : this.barLabel;
  }

  protected get text(): string | undefined {
    const { fraction } = this;
    if (this.hideValue) return undefined;
    if (this.valueText || fraction === undefined) return this.valueText;
    // Unfinished work never rounds up to 100%.
    return percent(fraction < 1 ? Math.min(fraction, 0.99) : 1, this.locale);
  }

  protected override rendered(): void {
    const isNews = this.isComplete && this.#wasComplete === false;
    this.#wasComplete = this.isComplete;
    if (isNews) this.emit('progress-complete');
  }
}

function percent(fraction: number, locale: string | undefined): string {
  try {
    return fraction.toLocaleString(locale ?? (globalThis.document?.documentElement.lang || 'en'), { style: 'percent' });
  } catch {
    return percent(fraction, 'en');
  }
}
