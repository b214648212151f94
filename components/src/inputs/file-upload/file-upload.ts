import { FileUploadBase } from '#cdk/file-upload';
import { localeOf } from '../../shared/locale-of.ts';
import { formatSize, isAccepted, isSameFile } from './file-facts.ts';
import { postFile, type UploadRequest } from './post-file.ts';
import { texts } from './texts.ts';

type Reason = 'type' | 'size' | 'count';

interface Entry {
  id: number;
  file: File;
  status: 'rejected' | 'waiting' | 'queued' | 'uploading' | 'done' | 'failed';
  progress: number;
  reason?: Reason;
  response?: string;
  request?: AbortController;
}

const PARALLEL_UPLOADS = 3;

export default class FileUpload extends FileUploadBase {
  protected readonly t = texts(this);
  protected state = this.reactive({ isDropTarget: false, news: '' });
  #entries: Entry[] = [];
  /** The `value` that the entries stand for. */
  #listed: File[] | undefined;
  #lastId = 0;
  #hadFocus = false;
  /** How the uploads have ended since the list was last at rest. */
  #batch: { uploaded: File[]; failed: File[] } | undefined;

  /** Adds files as the user would: the limits apply. */
  add(files: Iterable<File>): void {
    const before = this.value;
    // Refusals are news only until the next try.
    let entries = this.entries.filter(({ status }) => status !== 'rejected');
    const added: Entry[] = [];
    for (const file of files) {
      // A file that has been cleared from view can be sent again.
      entries = entries.filter((entry) => this.#isShown(entry) || !isSameFile(entry.file, file));
      if (entries.some((entry) => isSameFile(entry.file, file))) continue;
      const kept = [...(this.multiple ? entries : []), ...added].filter(({ reason }) => !reason);
      added.push(this.#createEntry(file, this.#reasonAgainst(file, kept.length)));
    }
    if (!this.multiple && added.some(({ reason }) => !reason)) entries = [];
    this.#setEntries([...entries, ...added]);
    this.#announce(added);
    for (const { file, reason } of added) if (reason) this.emit('file-reject', { file, reason });
    if (this.value !== before) this.emit('change', this.value);
    if (this.auto) this.#enqueue(added);
  }

  /** Uploads the files that are waiting, and tries again those that failed. */
  upload(): void {
    this.#enqueue(this.entries);
  }

  /** Stops the uploads. Their files stay in the list. */
  stop(): void {
    for (const entry of this.entries.filter(({ status }) => status === 'queued' || status === 'uploading')) {
      entry.status = 'waiting';
      entry.request?.abort();
    }
    this.update();
  }

  /** Empties the list. */
  clear(): void {
    this.#remove(this.entries);
  }

  /** Focuses the button that adds files. */
  override focus(options?: FocusOptions): void {
    this.ref('add')?.focus(options);
  }

  /** The rows of the list. They follow a `value` that a script or a reset has set. */
  protected get entries(): Entry[] {
    if (this.#listed !== this.value) {
      this.#listed = this.value;
      const find = (file: File): Entry | undefined => this.#entries.find((row) => row.file === file && !row.reason);
      this.#setEntries(this.value.map((file) => find(file) ?? this.#createEntry(file)));
    }
    return this.#entries;
  }

  protected get rows(): Entry[] {
    return this.entries.filter((entry) => this.#isShown(entry));
  }

  protected get isLive(): boolean {
    return Boolean(this.isConnected);
  }

  protected get isLocked(): boolean {
    return this.isDisabled || this.readonly;
  }

  protected get isUploading(): boolean {
    return this.entries.some(({ status }) => status === 'uploading');
  }

  protected get canUpload(): boolean {
    return this.#sendsItself && this.entries.some(({ status }) => status === 'waiting' || status === 'failed');
  }

  protected override get formValue(): FormData {
    const data = new FormData();
    for (const { file, response, reason } of this.entries) {
      const item = this.#sendsItself ? response : file;
      if (this.name && !reason && item !== undefined) data.append(this.name, item);
    }
    return data;
  }

  get #sendsItself(): boolean {
    return Boolean(this.url || this.uploader);
  }

  protected override validate(): string | undefined {
    const isPending = this.#sendsItself && this.entries.some(({ status, reason }) => !reason && status !== 'done');
    return isPending ? this.t('pendingMessage') : undefined;
  }

  protected override disconnected(): void {
    // A move to another place in the page is no reason to start again.
    queueMicrotask(() => this.isConnected || this.stop());
  }

  protected sizeOf({ file }: Entry): string {
    return formatSize(file.size, localeOf(this));
  }

  protected stateOf({ status, reason, progress }: Entry): string {
    if (reason === 'type') return this.t('typeMessage');
    if (reason === 'size') return this.t('sizeMessage', { size: formatSize(this.maxSize ?? 0, localeOf(this)) });
    if (reason === 'count') return this.t('countMessage', { count: this.#limit });
    if (status === 'uploading') return progress.toLocaleString(localeOf(this), { style: 'percent' });
    return status === 'done' ? this.t('doneLabel') : status === 'failed' ? this.t('errorLabel') : '';
  }

  protected removeName({ file }: Entry): string {
    return this.t('removeLabel', { name: file.name });
  }

  protected choose(): void {
    this.ref('chooser')?.click();
  }

  protected takeChosen(event: Event): void {
    const chooser = event.target as HTMLInputElement;
    this.add([...(chooser.files ?? [])]);
    // So that choosing the same file again is a change.
    chooser.value = '';
  }

  protected startOrStop(): void {
    if (this.isUploading) this.stop();
    else this.upload();
  }

  protected discard(_event: Event, entry: Entry): void {
    this.#remove([entry]);
  }

  protected override willRender(): void {
    this.#hadFocus = this.isLive && this.matches(':focus-within');
  }

  protected override rendered(): void {
    // The button that was pressed may be gone.
    if (this.#hadFocus && !this.matches(':focus-within')) this.focus({ preventScroll: true });
  }

  protected dragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Even when locked, or the browser would leave the page to show the file.
    event.preventDefault();
    event.dataTransfer.dropEffect = this.isLocked ? 'none' : 'copy';
    this.state.isDropTarget = !this.isLocked;
  }

  protected dragLeave(event: DragEvent): void {
    if (!this.contains(event.relatedTarget as Node | null)) this.state.isDropTarget = false;
  }

  protected drop(event: DragEvent): void {
    event.preventDefault();
    this.state.isDropTarget = false;
    if (!this.isLocked) this.add(event.dataTransfer?.files ?? []);
  }

  #isShown({ status }: Entry): boolean {
    return !this.autoclear || status !== 'done';
  }

  get #limit(): number {
    return this.multiple ? (this.maxFiles ?? Infinity) : 1;
  }

  #reasonAgainst(file: File, count: number): Reason | undefined {
    if (!isAccepted(file, this.accept)) return 'type';
    if (file.size > (this.maxSize ?? Infinity)) return 'size';
    return count >= this.#limit ? 'count' : undefined;
  }

  #createEntry(file: File, reason?: Reason): Entry {
    return { id: ++this.#lastId, file, reason, status: reason ? 'rejected' : 'waiting', progress: 0 };
  }

  #setEntries(entries: Entry[]): void {
    for (const entry of this.#entries) if (!entries.includes(entry)) entry.request?.abort();
    this.#entries = entries;
    const files = entries.filter(({ reason }) => !reason).map(({ file }) => file);
    if (files.length !== this.value.length || files.some((file, index) => file !== this.value[index])) {
      this.#listed = files;
      this.value = files;
    }
    this.update();
  }

  #remove(gone: Entry[]): void {
    const before = this.value;
    this.#setEntries(this.entries.filter((entry) => !gone.includes(entry)));
    if (this.value !== before) this.emit('change', this.value);
  }

  #announce(entries: Entry[]): void {
    const describe = (entry: Entry): string => `${entry.file.name}: ${this.stateOf(entry) || this.sizeOf(entry)}`;
    this.state.news = entries.map(describe).join('. ');
  }

  #enqueue(entries: Entry[]): void {
    if (!this.#sendsItself) return;
    for (const entry of entries) if (entry.status === 'waiting' || entry.status === 'failed') entry.status = 'queued';
    this.#sendQueued();
  }

  #sendQueued(): void {
    const running = (): number => this.entries.filter(({ status }) => status === 'uploading').length;
    for (const entry of this.entries) {
      if (entry.status !== 'queued' || running() >= PARALLEL_UPLOADS) continue;
      entry.status = 'waiting';
      // A listener may also remove the file.
      if (this.emit('upload-start', { file: entry.file }) && this.entries.includes(entry)) void this.#send(entry);
    }
    this.update();
    const batch = this.#batch;
    if (!batch || running()) return;
    this.#batch = undefined;
    this.emit('upload-end', batch);
  }

  async #send(entry: Entry): Promise<void> {
    const { file } = entry;
    Object.assign(entry, { status: 'uploading', progress: 0 });
    this.#batch ??= { uploaded: [], failed: [] };
    entry.request = new AbortController();
    const { signal } = entry.request;
    const onProgress = (progress: number): void => {
      if (signal.aborted) return;
      entry.progress = progress;
      this.update();
      this.emit('upload-progress', { file, progress });
    };
    const outcome = await this.#transfer({ file, onProgress }, signal).then(
      (response) => ({ response }),
      (error: unknown) => ({ error }),
    );
    if (!signal.aborted) {
      Object.assign(entry, 'error' in outcome ? { status: 'failed' } : { status: 'done', ...outcome });
      this.#batch?.['error' in outcome ? 'failed' : 'uploaded'].push(file);
      this.#announce([entry]);
      this.update();
      if ('error' in outcome) this.emit('upload-error', { file, ...outcome });
      else this.emit('upload-complete', { file, ...outcome });
    }
    this.#sendQueued();
  }

  async #transfer(request: UploadRequest, signal: AbortSignal): Promise<string> {
    if (this.uploader) return this.uploader(request, signal);
    return postFile({ url: this.url ?? '', field: this.name ?? 'file', headers: this.headers }, request, signal);
  }
}
