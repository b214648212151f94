import { handleKeys } from '#cdk';
import { InplaceInputBase } from '#cdk/inplace-input';
import { EditEvent } from '../common/edit-event.ts';
import { keepFocus, leaves } from '../common/events.ts';
import { texts } from './texts.ts';

// One text field throughout, dressed as text while at rest: so labels, validity and a form with no script all work.
export default class InplaceInput extends InplaceInputBase {
  protected readonly t = texts(this);
  protected keepFocus = keepFocus;
  protected state = this.reactive({ isEditing: false, isChanged: false, draft: '' });
  readonly #editEvent = new EditEvent(this, () => this.state.isEditing || this.edit());

  /** Focuses the text and selects it for editing. */
  edit(): void {
    this.begin();
    this.focus();
    this.#field?.select();
  }

  /** Makes the draft the value. Gives false, and goes on editing, if the draft is not valid. */
  save(): boolean {
    if (!this.state.isEditing) return true;
    const { draft } = this.state;
    if (draft !== this.value && !this.#field?.validity.valid) return false;
    this.state.isEditing = false;
    if (draft === this.value) return true;
    this.value = draft;
    this.state.isChanged = draft !== (this.getAttribute('value') ?? '');
    this.emit('change', draft);
    return true;
  }

  /** Drops the draft. */
  cancel(): void {
    if (!this.state.isEditing) return;
    this.state.isEditing = false;
    this.emit('edit-cancel');
  }

  protected get text(): string {
    return this.state.isEditing ? this.state.draft : this.value;
  }

  /** Whether typing does nothing until `editEvent`, Enter or F2. */
  protected get isWaiting(): boolean {
    return Boolean(this.isConnected && this.editEvent) && !this.state.isEditing;
  }

  get #field(): HTMLInputElement | undefined {
    return this.ref<HTMLInputElement>('field');
  }

  protected override wasReset(): void {
    this.state.isEditing = false;
    this.state.isChanged = false;
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    if (this.isDisabled || this.readonly) this.state.isEditing = false;
    if (changed.has('value')) this.state.draft = this.value;
  }

  protected override rendered(): void {
    this.#editEvent.follow(this.editEvent);
  }

  protected touch(): void {
    if (!this.editEvent) this.begin();
  }

  /** Not `readonly`, which would exempt the field from `pattern`. */
  protected guard(event: Event): void {
    if (this.isWaiting) event.preventDefault();
  }

  protected begin(): void {
    if (this.state.isEditing || this.readonly || this.isDisabled) return;
    this.state.draft = this.value;
    this.state.isEditing = true;
  }

  protected takeText(event: Event): void {
    const field = event.target as HTMLInputElement;
    this.begin();
    this.state.draft = field.value;
    this.emit('input', field.value);
    // Typed before the script loaded, or filled in by the browser.
    if (!field.matches(':focus')) this.save();
  }

  protected saveOrReport(): void {
    if (!this.save()) this.reportValidity();
  }

  protected leave(event: FocusEvent): void {
    if (!leaves(this, event)) return;
    if (this.saveOnBlur) this.save();
    // With buttons the draft waits for one. Another window has not taken the focus from it for good.
    else if (!this.showControls && document.hasFocus()) this.cancel();
  }

  protected press(event: KeyboardEvent): void {
    handleKeys(event, {
      Enter: () => (this.state.isEditing ? this.saveOrReport() : this.edit()),
      F2: () => this.state.isEditing || this.edit(),
      Escape: () => this.state.isEditing && this.cancel(),
    });
  }
}
