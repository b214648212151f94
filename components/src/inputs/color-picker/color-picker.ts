import { handleKeys } from '#cdk';
import { ColorPickerBase } from '#cdk/color-picker';
import { gridKeys } from '../../shared/grid-keys.ts';
import { Edits } from '../common/edits.ts';
import { FieldDialog } from '../common/field-dialog.ts';
import { PRESETS, toHex } from './colors.ts';
import { texts } from './texts.ts';

/** As in the stylesheet. */
const COLUMNS = 6;

export default class ColorPicker extends ColorPickerBase {
  protected readonly t = texts(this);
  /** `cursor` is the swatch that takes the focus. */
  protected state = this.reactive({ cursor: 0 });
  readonly #edits = new Edits<string>(this, (type, value) => this.emit(type, value));
  readonly #dialog = new FieldDialog(this, (open) => this.emit('toggle', { open }));
  #wantsFocus = false;

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  protected get isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  protected get hex(): string | undefined {
    return toHex(this.value);
  }

  protected get nativeColor(): string {
    return this.hex ?? PRESETS.black;
  }

  protected get text(): string {
    return this.#edits.text ?? this.value;
  }

  protected get presets(): { value: string; label: string }[] {
    if (!this.swatches.length) {
      return Object.entries(PRESETS).map(([name, value]) => ({ value, label: this.t(name as keyof typeof PRESETS) }));
    }
    return this.swatches.flatMap((swatch) => {
      const given = typeof swatch === 'string' ? { value: swatch } : swatch;
      const value = toHex(String(given?.value));
      return value ? [{ label: value, ...given, value }] : [];
    });
  }

  protected override get formValue(): string {
    return this.hex ?? this.value;
  }

  protected override validate(): string | undefined {
    return !this.hex && this.text.trim() ? this.t('formatMessage', { color: PRESETS.blue }) : undefined;
  }

  protected override wasReset(): void {
    this.#edits.reset();
  }

  protected override connected(): void {
    this.#dialog.connect(this.signal);
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    this.value = this.hex ?? this.value;
    this.#edits.follow();
    if (this.isLocked) this.open = false;
    if (changed.has('swatches') && this.presets.length < this.swatches.length) {
      console.error(`Some of the swatches ${JSON.stringify(this.swatches)} are left out. Write each as #rrggbb.`);
    }
    if (this.open && (changed.has('open') || changed.has('swatches'))) {
      this.state.cursor = Math.max(
        0,
        this.presets.findIndex(({ value }) => value === this.value),
      );
    }
  }

  protected override rendered(): void {
    this.#dialog.place(this.ref('popup'), this.ref('box'));
    const swatch = this.ref('swatches')?.children[this.state.cursor] as HTMLElement | undefined;
    if (this.#wantsFocus) (swatch ?? this.ref('native'))?.focus({ preventScroll: true });
    this.#wantsFocus = false;
  }

  protected toggle(): void {
    this.open = !this.open;
    this.#wantsFocus = this.open;
  }

  protected pick(_event: Event, color: string): void {
    this.#dialog.close();
    this.#edits.choose(color);
  }

  protected takeText(event: Event): void {
    const text = (event.target as HTMLInputElement).value;
    this.#edits.enter(toHex(text) ?? '', text);
  }

  protected takeNative(event: Event): void {
    this.#edits.enter((event.target as HTMLInputElement).value);
  }

  protected commit(): void {
    // A text that is no colour stays, to be corrected.
    if (this.value) this.#edits.tidy();
    this.#edits.commit();
  }

  protected pressInField(event: KeyboardEvent): void {
    this.#dialog.pressInField(event, () => {
      this.open = !this.isLocked;
      this.#focusOn(this.state.cursor);
    });
  }

  protected pressInPopup(event: KeyboardEvent): void {
    this.#dialog.press(event, this.ref('popup'));
  }

  protected pressOnSwatch(event: KeyboardEvent, index: number, color: string): void {
    const pick = (): void => this.pick(event, color);
    handleKeys(event, {
      ...gridKeys(this.presets.length, COLUMNS, index, (to) => this.#focusOn(to)),
      Enter: pick,
      Space: pick,
    });
  }

  #focusOn(index: number): void {
    this.state.cursor = index;
    this.#wantsFocus = true;
    this.update();
  }
}
