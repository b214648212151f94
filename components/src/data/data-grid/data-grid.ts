import { DataGridBase } from '#cdk/data-grid';
import { cssLength } from '../css-length.ts';
import { rowContent } from '../row-content.ts';
import type { Content, Row } from '../rows.ts';
import { rowsOfPage, withPages } from '../with-pages.ts';
import { texts } from './texts.ts';

export default class DataGrid extends withPages(DataGridBase) {
  protected readonly t = texts(this);

  protected get cards(): { key: string; row: Row }[] {
    return rowsOfPage(this);
  }

  protected get columnCount(): number {
    return Math.max(1, Math.floor(this.columns)) || 1;
  }

  protected get leastWidth(): string | undefined {
    return cssLength(this.minWidth);
  }

  protected cardOf(row: Row): Content {
    return rowContent(row, this.renderItem?.(row), this.slotted('item'), this.text);
  }

  protected turnPage(event: CustomEvent<{ page: number }>): void {
    event.stopPropagation();
    this.turnTo(event.detail.page, event);
  }
}
