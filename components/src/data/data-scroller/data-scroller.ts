import { DataScrollerBase } from '#cdk/data-scroller';
import { fillInUrl } from '../../shared/fill-in-url.ts';
import { localeOf } from '../../shared/locale-of.ts';
import { boundTo, followers, type Paged } from '../bound.ts';
import { clampPage } from '../clamp-page.ts';
import { opensElsewhere } from '../links.ts';
import { texts } from './texts.ts';

interface Control {
  key: string;
  page: number;
  label: string | undefined;
  text: string;
  classes: string;
  isDisabled: boolean;
  current?: 'page';
}

/** The name of each step's text, and of its class in RichFaces 4. */
const STEPS = {
  first: ['firstLabel', 'first'],
  'fast-back': ['fastBackLabel', 'fastrwd'],
  previous: ['previousLabel', 'prev'],
  next: ['nextLabel', 'next'],
  'fast-forward': ['fastForwardLabel', 'fastfwd'],
  last: ['lastLabel', 'last'],
} as const;

export default class DataScroller extends DataScrollerBase {
  protected readonly t = texts(this);
  #target: Paged | undefined;
  #draft: string | undefined;
  #jump = 1;

  protected override connected(): void {
    followers.add(this);
  }

  protected override disconnected(): void {
    followers.delete(this);
  }

  protected override willRender(): void {
    this.#target = boundTo<Paged>(this, 'turnTo');
    if (this.#target) Object.assign(this, { page: this.#target.page, pages: this.#target.pages });
  }

  protected get last(): number {
    return clampPage(Infinity, this.pages);
  }

  protected get current(): number {
    return clampPage(this.page, this.last);
  }

  protected get link(): string | undefined {
    return this.href ?? this.#target?.pageLink;
  }

  protected get isCrowded(): boolean {
    return this.fastStep > 1 || this.showStatus || this.showGoTo;
  }

  protected get controls(): Control[] {
    const { current, last } = this;
    const count = this.showNumbers ? clampPage(this.maxPages, last) : 0;
    const start = clampPage(current - Math.floor(count / 2), last - count + 1);
    const jump = this.fastStep > 1 && Math.floor(this.fastStep);
    const { format } = new Intl.NumberFormat(localeOf(this), { useGrouping: false });
    return [
      this.showBoundaries && this.#step('first', 1),
      jump && this.#step('fast-back', current - jump),
      this.#step('previous', current - 1),
      ...Array.from({ length: count }, (_, index) => this.#number(start + index, format(start + index))),
      this.#step('next', current + 1),
      jump && this.#step('fast-forward', current + jump),
      this.showBoundaries && this.#step('last', last),
    ].filter((control) => typeof control === 'object');
  }

  protected linkTo({ page, isDisabled }: Control): string | undefined {
    return isDisabled ? undefined : fillInUrl(this.link ?? '', { page });
  }

  protected choose(event: MouseEvent, { page, isDisabled, current }: Control): void {
    if (opensElsewhere(event)) return;
    if (isDisabled || current) event.preventDefault();
    else this.#turn(event, page);
  }

  #turn(event: Event, page: number): void {
    if (!this.emit('page-change', { page })) event.preventDefault();
    else if (this.#target) this.#target.turnTo(page, event);
    // A link is followed after this click, by when a render would have given it another address.
    // If a script takes the link instead, that script says which page has come.
    else if (this.link) setTimeout(() => event.defaultPrevented || Object.assign(this, { page }));
    else this.page = page;
  }

  protected get fieldText(): string | number {
    return this.#draft ?? this.current;
  }

  protected keepDraft(event: Event): void {
    event.stopPropagation();
    this.#draft = (event.target as HTMLInputElement).value;
  }

  protected goTo(event: Event): void {
    event.stopPropagation();
    const typed = (event.target as HTMLInputElement).valueAsNumber;
    const link = this.ref<HTMLAnchorElement>('jump');
    this.#jump = Number.isNaN(typed) ? this.current : clampPage(typed, this.last);
    this.#draft = undefined;
    this.update();
    if (this.#jump === this.current) return;
    if (link) link.href = fillInUrl(this.link ?? '', { page: this.#jump });
    if (!link) this.#turn(event, this.#jump);
    else if (link.protocol !== 'javascript:') link.click();
  }

  protected jump(event: Event): void {
    this.#turn(event, this.#jump);
  }

  #step(key: keyof typeof STEPS, wanted: number): Control {
    const page = clampPage(wanted, this.last);
    const isDisabled = this.disabled || page === this.current;
    const [text, rf] = STEPS[key];
    const isOwn = this.hasSlot(key) && this.slotted(key).every(({ textContent }) => textContent?.trim() !== '');
    const classes = [
      `rich-datascr-button rich-datascr-${key} rf-ds-btn rf-ds-btn-${rf}`,
      this.hasSlot(key) ? '' : ' rich-datascr-arrow',
      isDisabled ? ' rich-datascr-button-dsbld rf-ds-dis' : '',
    ].join('');
    return { key, page, label: isOwn ? undefined : this.t(text, { page }), text: '', classes, isDisabled };
  }

  #number(page: number, text: string): Control {
    const isCurrent = page === this.current;
    const isFar = Math.abs(page - Math.max(2, Math.min(this.current, this.last - 1))) > 1;
    return {
      key: String(page),
      page,
      label: this.t('pageLabel', { page: text }),
      text,
      classes: `rf-ds-nmb-btn ${isCurrent ? 'rich-datascr-act rf-ds-act' : 'rich-datascr-inact'}${isFar ? ' rich-datascr-far' : ''}`,
      isDisabled: this.disabled,
      current: isCurrent ? 'page' : undefined,
    };
  }
}
