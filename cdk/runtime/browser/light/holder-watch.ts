import { SLOT } from '../../protocol.ts';

const CHILDREN = { childList: true };
/** So many reported changes in a row look like the start of many more. */
const SERIES = 2;

/** Hears of the nodes that come and go in a component and in the holders of its slots. */
export class HolderWatch {
  readonly #observer: MutationObserver;
  #targets: [Node, MutationObserverInit][] = [];
  #records: MutationRecord[] = [];
  #changes = 0;
  /** The holder that is not being watched for now. Whoever takes the records must look at its children instead. */
  unwatched: Node | undefined;

  constructor(notify: () => void) {
    this.#observer = new MutationObserver((records) => {
      this.#records = this.#records.concat(records);
      notify();
    });
  }

  /** The hidden holder, named '', also tells of a morph, which takes its name away. */
  watch(host: Node, holders: Map<string | null, Element>): void {
    const optionsOf = (name: string | null): MutationObserverInit =>
      name ? CHILDREN : { ...CHILDREN, attributeFilter: [SLOT] };
    this.#targets = [
      [host, CHILDREN],
      ...Array.from(holders, ([name, holder]): [Node, MutationObserverInit] => [holder, optionsOf(name)]),
    ];
    this.resume();
  }

  resume(except?: Node): void {
    this.unwatched = except;
    this.#observer.disconnect();
    for (const [target, options] of this.#targets) if (target !== except) this.#observer.observe(target, options);
  }

  stop(): void {
    this.#observer.disconnect();
  }

  take(): MutationRecord[] {
    const records = this.#observer.takeRecords();
    this.#changes = 0;
    return this.#records.length ? this.#records.splice(0).concat(records) : records;
  }

  /** A record costs more than the change that it tells of, so a long series goes unrecorded. Gives whether one starts. */
  noteChange(holder: Node, size: number): boolean {
    if (this.unwatched || ++this.#changes < SERIES + size / 1024) return false;
    this.#records = this.take();
    this.resume(holder);
    return true;
  }
}
