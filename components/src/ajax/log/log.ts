import { activeElement, contains } from '#cdk';
import { LogBase } from '#cdk/log';
import { ENTRIES, LEVELS, type Level } from './entries.ts';
import { texts } from './texts.ts';

const KEPT = 500;

interface Entry {
  key: number;
  level: Level;
  time: string;
  text: string;
}

export default class Log extends LogBase {
  protected readonly t = texts(this);
  #entries: Entry[] = [];
  #count = 0;
  #followsEnd = true;
  #opener: HTMLElement | null = null;

  /** Adds a line of your own. */
  log(level: Level, text: string): void {
    const now = new Date();
    const time = `${now.toTimeString().slice(0, 8)}.${String(now.getMilliseconds()).padStart(3, '0')}`;
    const lines = this.ref('lines');
    this.#followsEnd = !lines || lines.scrollHeight - lines.scrollTop - lines.clientHeight < 4;
    this.#entries = [...this.#entries.slice(1 - KEPT), { key: this.#count++, level, time, text }];
    this.update();
  }

  clear(): void {
    this.#entries = [];
    this.update();
  }

  protected get shown(): Entry[] {
    return this.#entries.filter(({ level }) => LEVELS.indexOf(level) >= LEVELS.indexOf(this.level));
  }

  protected get levels(): readonly Level[] {
    return LEVELS;
  }

  protected get isShown(): boolean {
    return this.mode === 'inline' || this.open;
  }

  protected chooseLevel(): void {
    this.level = (this.ref('level') as HTMLSelectElement).value as Level;
  }

  protected close(): void {
    if (contains(this, activeElement())) this.#opener?.focus();
    this.open = false;
  }

  protected override connected(): void {
    for (const [type, describe] of Object.entries(ENTRIES)) {
      this.listen(document, type, ({ detail }: CustomEvent) => {
        const entry = describe(detail);
        if (entry) this.log(...entry);
      });
    }
    this.listen(document, 'keydown', (event: KeyboardEvent) => this.mode === 'popup' && this.#onKey(event));
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    const [panel, lines] = [this.ref('panel'), this.ref('lines')];
    if (panel?.popover && !panel.matches(':popover-open')) panel.showPopover();
    if (lines && this.#followsEnd) lines.scrollTop = lines.scrollHeight;
    if (changed.has('open') && this.#opener) lines?.focus();
  }

  #onKey(event: KeyboardEvent): void {
    const isHotKey = event.ctrlKey && event.shiftKey && event.key.toLowerCase() === this.hotKey.toLowerCase();
    if (!isHotKey && !(event.key === 'Escape' && contains(this, activeElement()))) return;
    event.preventDefault();
    if (this.open) this.close();
    else {
      this.#opener = activeElement() as HTMLElement | null;
      this.open = true;
    }
  }
}
