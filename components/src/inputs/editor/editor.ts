import { handleKeys } from '#cdk';
import { EditorBase } from '#cdk/editor';
import { rovingKeys } from '../../shared/roving.ts';
import { Edits } from '../common/edits.ts';
import { keepFocus, leaves } from '../common/events.ts';
import type { Engine, EngineHost } from './engine/engine.ts';
import { texts } from './texts.ts';
import { type Tool, type ToolName, toolbarFault, toolGroups } from './tools.ts';

/** Set by the build. */
declare const SERVER: boolean;

const FORMATS = ['p', 'h1', 'h2', 'h3', 'h4', 'pre'];
/** What a user would miss from a paste. */
const CONTENT = /^(?:img|svg|math|video|audio|iframe|object|embed|canvas)$/;

const toLength = (size = ''): string => (/^[\d.]+$/.test(size) ? `${size}px` : size);

export default class Editor extends EditorBase {
  protected readonly t = texts(this);
  protected keepFocus = keepFocus;
  protected state = this.reactive({
    isSource: false,
    hasFailed: false,
    hasLost: false,
    asking: undefined as 'link' | 'image' | undefined,
    isRefused: false,
    /** The toolbar's one stop of the Tab key. */
    stop: undefined as ToolName | undefined,
  });
  protected groups: Tool[][] = [];
  readonly #edits = new Edits<string>(this, (type, value) => this.emit(type, value));
  /** Whether an arrow key is changing a tool's value. */
  #isStepping = false;
  #engine: Engine | undefined;
  #loading: Promise<void> | undefined;
  /** The value that the engine shows. */
  #shown: string | undefined;
  /** What to do once the next render has made its target. */
  #afterRender: (() => void) | undefined;

  /** Settles when the DOM shows every change, which at first waits for the engine to load. */
  override get updateComplete(): Promise<void> {
    const rendering = (): Promise<void> => super.updateComplete;
    return rendering()
      .then(() => this.#loading)
      .then(rendering);
  }

  /** Focuses the text, with the caret where it was. */
  override focus(options?: FocusOptions): void {
    if (this.isFormatted && this.#isEditable) this.#engine?.focus();
    else super.focus(options);
  }

  protected get isFormatted(): boolean {
    return Boolean(this.#engine) && !this.state.isSource;
  }

  protected get isWaiting(): boolean {
    return !this.#engine && !this.state.hasFailed;
  }

  protected get hasNoTools(): boolean {
    return !this.#engine || !this.#isEditable;
  }

  protected get showsPlaceholder(): boolean {
    return this.isFormatted && Boolean(this.placeholder && this.#engine?.isEmpty);
  }

  protected get sourceText(): string {
    return this.isFormatted ? '' : (this.#edits.text ?? this.value);
  }

  protected get format(): string {
    return this.#engine?.format ?? 'p';
  }

  protected get formats(): string[] {
    return [...new Set([...FORMATS, this.format])];
  }

  get #isEditable(): boolean {
    return !this.isDisabled && !this.readonly;
  }

  protected override validate(): string | undefined {
    const count = this.value.length - (this.maxLength ?? Infinity);
    return count > 0 ? this.t('lengthMessage', { count }) : undefined;
  }

  protected override wasReset(): void {
    this.#edits.reset();
    Object.assign(this.state, { isSource: false, hasLost: false, asking: undefined });
  }

  protected override willRender(changed: ReadonlyMap<string, unknown>): void {
    const fault = changed.has('toolbar') && toolbarFault(this.toolbar);
    if (fault) console.error(fault);
    if (this.#engine && this.value !== this.#shown) this.value = this.#shown = this.#engine.show(this.value);
    this.#edits.follow();
    if (!this.#isEditable) this.state.asking = undefined;
    this.groups = toolGroups(this.toolbar, Boolean(this.#engine?.isInTable));
  }

  protected override rendered(): void {
    // Not in the template, where a Content Security Policy may forbid them.
    this.style.setProperty('--rich-editor-width', toLength(this.width));
    this.ref('frame')?.style.setProperty('--rich-editor-height', toLength(this.height));
    if (this.isWaiting) this.#loading ??= this.#load();
    this.#engine?.refresh();
    const afterRender = this.#afterRender;
    this.#afterRender = undefined;
    afterRender?.();
  }

  protected override disconnected(): void {
    // A move to another place in the page keeps the history.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#engine?.destroy();
      this.#engine = this.#shown = undefined;
    });
  }

  protected nameOfFormat(format: string): string {
    if (format === 'p' || format === 'pre') return this.t(format === 'p' ? 'paragraph' : 'preformatted');
    return this.t('heading', { level: Number(format[1]) });
  }

  protected canUse({ name }: Tool): boolean {
    return !this.hasNoTools && (name === 'source' || (this.isFormatted && Boolean(this.#engine?.canRun(name))));
  }

  protected isPressed({ name }: Tool): boolean | undefined {
    return name === 'source' ? this.state.isSource : this.#engine?.isOn(name);
  }

  protected tabIndexOf({ name }: Tool): number {
    // In the source view the two native controls are disabled, and could not take the focus.
    const tools = this.groups.flat().filter((tool) => !this.state.isSource || !/^(?:format|color)$/.test(tool.name));
    return name === (tools.find((tool) => tool.name === this.state.stop) ?? tools[0])?.name ? 0 : -1;
  }

  protected rest(_event: Event, { name }: Tool): void {
    this.state.stop = name;
  }

  protected use(_event: Event, tool: Tool): void {
    const { name } = tool;
    if (!this.canUse(tool)) return;
    if (name === 'link' || name === 'image') {
      this.#ask(name);
      return;
    }
    if (name === 'source') Object.assign(this.state, { isSource: !this.state.isSource, asking: undefined });
    else this.#engine?.run(name);
    if (name === 'source') this.#afterRender = () => this.focus();
    else this.focus();
  }

  /** The focus stays, since the arrow keys change a select one step at a time. */
  protected takeArgument(event: Event, { name }: Tool): void {
    const control = event.target as HTMLInputElement;
    this.#engine?.run(name, control.value);
    if (!this.#isStepping) this.focus();
    this.update();
  }

  protected pressInToolbar(event: KeyboardEvent): void {
    const stops = [...(this.ref('toolbar')?.querySelectorAll<HTMLElement>('[data-tool]:enabled') ?? [])];
    const moves = rovingKeys(stops, event.target as HTMLElement, (stop) => stop.focus(), { orientation: 'horizontal' });
    this.#isStepping = event.key === 'ArrowDown' || event.key === 'ArrowUp';
    setTimeout(() => {
      this.#isStepping = false;
    });
    handleKeys(event, { ...moves, Escape: () => this.focus() });
  }

  protected pressInAddress(event: KeyboardEvent): void {
    handleKeys(event, {
      Enter: () => event.target instanceof HTMLInputElement && this.applyAddress(),
      Escape: () => this.dropAddress(),
    });
  }

  protected applyAddress(): void {
    const [url = '', description = ''] = ['url', 'description'].map((name) => this.ref<HTMLInputElement>(name)?.value);
    const { asking } = this.state;
    this.state.isRefused = !(asking && this.#engine?.setAddress(asking, { url, description }));
    if (this.state.isRefused) this.ref('url')?.focus();
    else this.dropAddress();
  }

  protected dropAddress(): void {
    this.focus();
    this.state.asking = undefined;
  }

  /** What is typed stays in the textarea, but the value is only ever what the sanitiser leaves of it. */
  protected takeSource(event: Event): void {
    const text = (event.target as HTMLTextAreaElement).value;
    this.#shown = this.#engine?.show(text);
    this.#edits.enter(this.#shown ?? text, text);
  }

  protected leave(event: FocusEvent): void {
    if (leaves(this, event)) this.#edits.commit();
  }

  #ask(kind: 'link' | 'image'): void {
    Object.assign(this.state, { asking: kind, isRefused: false });
    this.update();
    this.#afterRender = () => {
      for (const [name, value] of Object.entries(this.#engine?.addressOf(kind) ?? {})) {
        Object.assign(this.ref(name) ?? {}, { value });
      }
      this.ref('url')?.focus();
    };
  }

  async #load(): Promise<void> {
    try {
      const loaded = SERVER ? undefined : await import('./engine/engine.ts');
      const content = this.ref('content');
      if (!loaded || !content || !this.isConnected) return;
      if (this.ref('source')?.matches(':focus')) this.#afterRender = () => this.focus();
      this.#engine = new loaded.Engine(content, this.#engineHost());
      this.#shown = undefined;
      this.update();
    } catch (error) {
      // The textarea goes on working.
      this.state.hasFailed = true;
      this.emit('load-error', error);
    } finally {
      this.#loading = undefined;
    }
  }

  #engineHost(): EngineHost {
    let hasJustLost = false;
    return {
      isEditable: () => this.#isEditable,
      moved: () => this.update(),
      askForLink: () => this.#ask('link'),
      edited: (html) => {
        this.state.hasLost = hasJustLost;
        this.#shown = html;
        this.#edits.enter(html);
      },
      removed: (removed, source) => {
        hasJustLost = source === 'paste' && removed.some((name) => CONTENT.test(name));
        this.state.hasLost = hasJustLost;
        // After the edit that the paste makes, and outside any render.
        queueMicrotask(() => {
          hasJustLost = false;
          this.emit('content-remove', { removed, source });
        });
      },
    };
  }
}
