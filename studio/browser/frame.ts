import type { SkinView } from '../protocol.ts';
import { h } from './dom.ts';

/** A place in the gallery that means the same under a skin with other sizes. */
export interface Place {
  section: string;
  share: number;
}

export interface FrameEvents {
  onScroll(frame: Frame): void;
  onKey(event: KeyboardEvent): void;
}

export const pageOf = (bridge: string | undefined): string => (bridge ? `bridges/${bridge}/` : 'gallery/');

/** The gallery, or a bridge's page, in a document of its own, so that a skin's sheets reach all of it and none of the studio. */
export class Frame {
  readonly element = h('iframe') as HTMLIFrameElement;
  #view: SkinView | undefined;
  #isRightToLeft = false;
  #isLoading = true;
  #revision: string | undefined;
  #bridge: string | undefined;
  #wanted: Place | undefined;
  /** Where the frame was last sent, to tell the echo of that from the user's scrolling. */
  #sentTo: number | undefined;

  constructor({ onScroll, onKey }: FrameEvents, start: Place | undefined, bridge: string | undefined) {
    this.#wanted = start;
    this.#bridge = bridge;
    this.element.src = pageOf(bridge);
    this.element.addEventListener('load', () => {
      const page = this.element.contentWindow;
      this.#isLoading = false;
      page?.addEventListener('keydown', onKey);
      page?.addEventListener('scroll', () => {
        if (page.scrollY !== this.#sentTo) onScroll(this);
        this.#sentTo = undefined;
      });
      this.#dress();
    });
  }

  get place(): Place | undefined {
    const sections = [...(this.element.contentDocument?.querySelectorAll('.gallery-section') ?? [])];
    const section = sections.findLast((each) => each.getBoundingClientRect().top <= 1) ?? sections[0];
    if (!section) return this.#wanted;
    const { top, height } = section.getBoundingClientRect();
    return { section: section.id, share: -top / (height || 1) };
  }

  goTo(place: Place | undefined): void {
    const page = this.element.contentWindow;
    const box = place && page?.document.getElementById(place.section)?.getBoundingClientRect();
    this.#wanted = box ? undefined : place;
    if (!page || !place || !box) return;
    page.scrollBy({ top: box.top + box.height * place.share, behavior: 'instant' });
    this.#sentTo = page.scrollY;
  }

  show(view: SkinView | undefined, revision: string, isRightToLeft: boolean, bridge: string | undefined): void {
    this.#view = view ?? this.#view;
    this.#isRightToLeft = isRightToLeft;
    // An element cannot be defined twice, so rebuilt components need a new document.
    const isRebuilt = this.#revision !== undefined && this.#revision !== revision;
    this.#revision = revision;
    if (isRebuilt || bridge !== this.#bridge) {
      if (bridge !== this.#bridge) this.element.classList.remove('dressed');
      this.#bridge = bridge;
      this.#wanted ??= this.place;
      this.#isLoading = true;
      this.element.contentWindow?.location.replace(pageOf(bridge));
    }
    this.#dress();
  }

  #dress(): void {
    const page = this.element.contentDocument;
    const sheets = page?.querySelectorAll('style[data-skin-sheet]');
    if (this.#isLoading || !page || !sheets?.length || !this.#view || this.#view.bridge !== this.#bridge) return;
    for (const [index, css] of [this.#view.css, this.#view.controlsCss].entries()) {
      const sheet = sheets[index];
      if (sheet && sheet.textContent !== css) sheet.textContent = css;
    }
    page.documentElement.dataset.skinScheme = this.#view.scheme;
    page.documentElement.dir = this.#isRightToLeft ? 'rtl' : 'ltr';
    this.element.classList.add('dressed');
    if (this.#wanted) this.goTo(this.#wanted);
  }
}
