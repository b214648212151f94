import type { Option, OptionInput } from '../../inputs/common/options.ts';
import { cssLength } from '../css-length.ts';
import type { Column } from '../data-table/model.ts';
import { createFormatter, type Formatter } from '../data-table/rows/cell-values.ts';
import type { Content, Row } from '../rows.ts';

/** A column of a pick list or an ordering list. Its `field` is one of the option's. */
export type ListColumn = Pick<Column, 'field' | 'label' | 'type' | 'format' | 'align' | 'width' | 'styleClass'>;

/** An option may have fields of its own. */
export type ListOption = OptionInput | (Exclude<OptionInput, string | number> & Row);

export type RenderOption = (option: Option & Row, column?: ListColumn) => Content;

/** A column as the partial `item-list` shows it. */
export interface ShownColumn {
  given: ListColumn;
  align: Column['align'];
  width: string | undefined;
  write: Formatter;
}

export function showColumns(columns: ListColumn[], locale: string): ShownColumn[] {
  return columns.map((given) => ({
    given,
    align: given.align ?? (given.type === 'number' ? 'end' : undefined),
    width: cssLength(given.width),
    write: createFormatter(given, locale),
  }));
}

/** What an option shows: in one column, or with none as a whole. */
export function optionContent(option: Option, column: ShownColumn | undefined, render?: RenderOption): Content {
  return render?.(option, column?.given) ?? (column ? column.write((option as Row)[column.given.field]) : option.label);
}
