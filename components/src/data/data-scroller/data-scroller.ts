import { DataScrollerBase } from '#cdk/data-scroller';
import { fillIn } from '../../shared/fill-in.ts';
import { clampPage } from '../clamp-page.ts';
import { fillInUrl, opensElsewhere } from '../links.ts';

interface Control {
  key: string;
  page: number;
  label: string;
  text: string;
  classes: string;
  isDisabled: boolean;
  current?: 'page';
}

export default class DataScroller extends DataScrollerBase {
  protected get controls(): Control[] {
    const last = clampPage(Infinity, this.pages);
    const page = clampPage(this.page, last);
    const count = clampPage(this.maxPages, last);
    const start = clampPage(page - Math.floor(count / 2), last - count + 1);
    return [
      this.#step('first', 1, this.firstLabel, page === 1),
      this.#step('previous', page - 1, this.previousLabel, page === 1),
      ...Array.from({ length: count }, (_, index) => this.#number(start + index, page)),
      this.#step('next', page + 1, this.nextLabel, page === last),
      this.#step('last', last, this.lastLabel, page === last),
    ];
  }

  protected linkTo({ page, isDisabled }: Control): string | undefined {
    return isDisabled ? undefined : fillInUrl(this.href ?? '', { page });
  }

  protected choose(event: MouseEvent, { page, isDisabled, current }: Control): void {
    if (opensElsewhere(event)) return;
    if (isDisabled || current || !this.emit('page-change', { page })) event.preventDefault();
    // A link is followed after this click, by when a render would have given it another address.
    // If a script takes the link instead, that script says which page has come.
    else if (this.href) setTimeout(() => event.defaultPrevented || Object.assign(this, { page }));
    else this.page = page;
  }

  #step(key: string, page: number, label: string, isAtEnd: boolean): Control {
    const isDisabled = this.disabled || isAtEnd;
    const classes = `rich-datascr-button rich-datascr-${key}${isDisabled ? ' rich-datascr-button-dsbld' : ''}`;
    return { key, page, label, text: '', classes, isDisabled };
  }

  #number(page: number, shown: number): Control {
    return {
      key: String(page),
      page,
      label: fillIn(this.pageLabel, { page }),
      text: String(page),
      classes: page === shown ? 'rich-datascr-act' : 'rich-datascr-inact',
      isDisabled: this.disabled,
      current: page === shown ? 'page' : undefined,
    };
  }
}
