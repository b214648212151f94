import { ListBase } from '#cdk/list';
import { rowContent } from '../row-content.ts';
import type { Content, Row } from '../rows.ts';
import { offsetOf, rowsOfPage, withPages } from '../with-pages.ts';
import { texts } from './texts.ts';

export default class List extends withPages(ListBase) {
  protected readonly t = texts(this);

  protected get items(): { key: string; row: Row }[] {
    return rowsOfPage(this);
  }

  /** The numbers go on from page to page. */
  protected get start(): number {
    return offsetOf(this) + 1;
  }

  protected itemOf(row: Row): Content {
    return rowContent(row, this.renderItem?.(row), this.slotted('item'), this.text);
  }

  protected termOf(row: Row): Content {
    return rowContent(row, this.renderTerm?.(row), this.slotted('term'), this.term);
  }

  protected turnPage(event: CustomEvent<{ page: number }>): void {
    event.stopPropagation();
    this.turnTo(event.detail.page, event);
  }
}
