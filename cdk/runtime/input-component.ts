import { Component } from './component.ts';
import { coerce } from './properties.ts';

/** Set by the build. */
declare const SERVER: boolean;
declare const HAS_JSON: boolean;

const CONTROLS = ':is(input:not([type=hidden]),select,textarea,button,[tabindex]):not([tabindex="-1"])';

/** So that a change in place leaves the default alone. */
const copyOf = (value: unknown): unknown => (HAS_JSON && Array.isArray(value) ? [...value] : value);

/** A value as the text that its property reads back. */
const stateOf = (value: unknown): string | null =>
  value === undefined ? null : HAS_JSON && value instanceof Object ? JSON.stringify(value) : String(value);

/** The base of a component that takes part in forms. Its `value` property is what the form submits. */
export class InputComponent<Events = unknown> extends Component<Events> {
  static formAssociated = true;

  // Out of TypeScript's sight: the generated base class declares it with the type of `value`, or a component has its own.
  static {
    Object.defineProperty(InputComponent.prototype, 'defaultValue', {
      get(this: InputComponent) {
        const property = this.#properties.value;
        return property && (coerce(property, this.#resetValue) ?? property.initial);
      },
      set(this: InputComponent, value: unknown) {
        const [before, shown] = ['defaultValue', 'value'].map((name) => stateOf(Reflect.get(this, name)));
        this.#default = value;
        // As on a native input, the value follows until the user or a script has changed it.
        if (before === shown && !this.#isEdited) this.#restore();
      },
    });
  }

  declare name: string | undefined;
  declare disabled: boolean;
  declare required: boolean;

  readonly #internals = (SERVER ? undefined : this.attachInternals()) as ElementInternals;
  readonly #properties = (this.constructor as typeof Component).spec.properties;
  #customMessage = '';
  #labelIds: string | undefined;
  #isEdited = false;
  /** Whether a fault is due to be shown: the user has edited and left, or the form has refused the value. */
  #isJudged = false;
  #isShownInvalid = false;
  /** What a reset restores, unless the `value` attribute says it. */
  #default: unknown;
  #hasRendered = false;

  constructor() {
    super();
    if (SERVER) return;
    // A label clicks the element itself.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] !== this) return;
      this.focus();
      if (this.control?.matches('[type=checkbox]')) this.control.click();
    });
    for (const type of ['input', 'change', 'focusout', 'invalid']) this.addEventListener(type, this.#judge, true);
    // The page would hear `change` twice: once from us, and once from the native control inside.
    for (const type of Object.keys((this.constructor as typeof Component).spec.events)) {
      this.addEventListener(type, (event) => event.composedPath()[0] !== this && event.stopImmediatePropagation());
    }
  }

  /** The component's own rule: a message when the value is not valid. */
  protected validate?(): string | undefined;

  /** Runs when the form is reset. Drop drafts here: `value` may be the same as before. */
  protected wasReset?(): void;

  /** What the form submits: `value` as text, or one entry for each item of a list. Override it for anything else. */
  protected get formValue(): string | File | FormData | null {
    const value: unknown = Reflect.get(this, 'value');
    if (typeof value === 'boolean') return value ? 'on' : null;
    if (!HAS_JSON || !(value instanceof Object)) return String(value ?? '');
    if (!Array.isArray(value)) return JSON.stringify(value);
    const entries = new FormData();
    for (const item of this.name ? value : []) entries.append(this.name ?? '', item);
    return entries;
  }

  /** What takes the focus and the labels: the element marked `data-control`, else the first that can. */
  protected get control(): HTMLElement | null {
    const find = (selector: string): HTMLElement | null =>
      this.shadowRoot?.querySelector(selector) ?? this.querySelector(selector);
    return find('[data-control]') ?? find(CONTROLS);
  }

  /** `name` on the server only. On a native control, it lets the form submit before the script has loaded. */
  protected get nativeName(): string | undefined {
    return SERVER ? this.name : undefined;
  }

  /** Whether the element is disabled, by its own property or by a fieldset. */
  get isDisabled(): boolean {
    return this.disabled || (!SERVER && !this.hasAttribute('disabled') && this.matches(':disabled'));
  }

  get #resetValue(): unknown {
    return this.#default ?? this.getAttribute('value');
  }

  #restore(): void {
    Reflect.set(this, 'value', copyOf(this.#resetValue));
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get labels(): NodeList {
    return this.#internals.labels;
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.update();
  }

  override focus(options?: FocusOptions): void {
    this.control?.focus(options);
  }

  override update(): void {
    super.update();
    // A script may set the value and submit at once, before the render.
    if (!SERVER && this.isConnected) this.#tellForm();
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, previous: string | null, value: string | null): void {
    if (attribute === 'value' && this.#hasRendered && !this.#properties.value?.reflect) this.#default = undefined;
    super.attributeChangedCallback(attribute, previous, value);
  }

  /** @internal */
  override prepareRender(): ReadonlyMap<string, unknown> {
    if (!SERVER && !this.#hasRendered) {
      this.#hasRendered = true;
      this.#takeDefault();
    }
    return super.prepareRender();
  }

  /** Frameworks set `value` as a property where HTML has the attribute, so the first value is the default too. */
  #takeDefault(): void {
    // Before the element is defined, a framework gives `defaultValue` as a plain field or as an attribute.
    const early = Object.hasOwn(this, 'defaultValue')
      ? Reflect.get(this, 'defaultValue')
      : this.getAttribute('defaultvalue');
    if (early !== null && !this.#properties.defaultValue && Reflect.deleteProperty(this, 'defaultValue')) {
      Reflect.set(this, 'defaultValue', early);
    }
    if (this.#properties.value?.reflect || !this.hasAttribute('value'))
      this.#default ??= copyOf(Reflect.get(this, 'value'));
  }

  /** @internal */
  override finishRender(changed: ReadonlyMap<string, unknown>): void {
    this.#tellForm(this.control as Partial<HTMLInputElement> | null);
    this.#label();
    this.#showValidity();
    super.finishRender(changed);
  }

  /** @internal */
  formResetCallback(): void {
    this.#restore();
    this.#isEdited = this.#isJudged = false;
    this.wasReset?.();
    this.update();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.update();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason?: string): void {
    const mark = reason === 'autocomplete' ? '' : this.#mark;
    if (typeof state === 'string' && state.startsWith(mark)) Reflect.set(this, 'value', state.slice(mark.length));
  }

  /** Leads the state that the browser keeps. Firefox may hand that to another control, if they are defined late. */
  get #mark(): string {
    return `${this.localName} ${this.getAttribute('name')}\n`;
  }

  /** `native` is the control once it shows the current value: its own faults, such as a pattern's, are ours too. */
  #tellForm(native?: Partial<HTMLInputElement> | null): void {
    const value: unknown = Reflect.get(this, 'value');
    const isMissing = this.required && (HAS_JSON && Array.isArray(value) ? !value.length : !value && value !== 0);
    const custom = this.#customMessage || this.validate?.();
    const [flags, message] = custom
      ? [{ customError: true }, custom]
      : isMissing
        ? [{ valueMissing: true }, Object.assign(document.createElement('input'), { required: true }).validationMessage]
        : [native?.validationMessage ? native.validity : {}, native?.validationMessage];
    // The second is what the browser gives back after Back. Files have no text that could stand for them.
    const isKept = !HAS_JSON || ![value].flat().some((item) => item instanceof Blob);
    const state = isKept ? stateOf(value) : null;
    this.#internals.setFormValue(this.formValue, state === null ? null : this.#mark + state);
    this.#internals.setValidity(flags, message, this.control ?? undefined);
  }

  #judge({ type }: Event): void {
    if (type === 'input' || type === 'change') this.#isEdited = true;
    else this.#isJudged ||= this.#isEdited || type === 'invalid';
    this.#showValidity();
  }

  /** Browsers have no `:user-invalid` for custom elements. Only a change is written, since a page may write it too. */
  #showValidity(): void {
    const { control } = this;
    const isInvalid = this.#isJudged && this.willValidate && !this.validity.valid;
    if (control && isInvalid !== this.#isShownInvalid) control.ariaInvalid = isInvalid ? 'true' : null;
    this.#isShownInvalid = isInvalid;
  }

  #label(): void {
    const { control } = this;
    const current = control?.getAttribute('aria-labelledby');
    if (!control || control.ariaLabel || (current && current !== this.#labelIds)) return;
    const labels = [...this.labels] as HTMLElement[];
    for (const [index, label] of labels.entries()) label.id ||= `${this.uid}-label-${index}`;
    this.#labelIds = labels.map(({ id }) => id).join(' ');
    if (this.#labelIds) control.setAttribute('aria-labelledby', this.#labelIds);
  }
}
