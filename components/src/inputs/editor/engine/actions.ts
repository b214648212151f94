import { chainCommands, lift, setBlockType, toggleMark, wrapIn } from 'prosemirror-commands';
import { redo, undo } from 'prosemirror-history';
import type { MarkType, Node, NodeType } from 'prosemirror-model';
import { liftListItem, sinkListItem, wrapInList } from 'prosemirror-schema-list';
import { type Command, type EditorState, Selection } from 'prosemirror-state';
import {
  addColumnAfter,
  addRowAfter,
  deleteColumn,
  deleteRow,
  deleteTable,
  isInTable,
  selectedRect,
} from 'prosemirror-tables';
import type { ToolName } from '../tools.ts';
import { marks, nodes } from './schema.ts';

export interface Action {
  run: Command;
  /** For a button that stays pressed: whether the selection has its format. */
  isOn?(state: EditorState): boolean;
}

const NEW_TABLE = { rows: 3, columns: 3 };

/** The innermost node of these types around the selection, and where it starts. */
function around({ selection: { $from } }: EditorState, ...types: NodeType[]): { node: Node; at: number } | undefined {
  for (let depth = $from.depth; depth > 0; depth--) {
    if (types.includes($from.node(depth).type)) return { node: $from.node(depth), at: $from.before(depth) };
  }
  return undefined;
}

const markAction = (type: MarkType): Action => ({
  run: toggleMark(type),
  isOn: ({ selection: { empty, from, to, $from }, storedMarks, doc }) =>
    empty ? Boolean(type.isInSet(storedMarks ?? $from.marks())) : doc.rangeHasMark(from, to, type),
});

function listAction(type: NodeType): Action {
  const listOf = (state: EditorState): ReturnType<typeof around> => around(state, nodes.bulletList, nodes.numberedList);
  return {
    isOn: (state) => listOf(state)?.node.type === type,
    run(state, dispatch) {
      const list = listOf(state);
      if (!list) return wrapInList(type)(state, dispatch);
      if (list.node.type === type) return liftListItem(nodes.item)(state, dispatch);
      dispatch?.(state.tr.setNodeMarkup(list.at, type));
      return true;
    },
  };
}

function alignAction(side: string): Action {
  const isOn = ({ selection }: EditorState): boolean => selection.$from.parent.attrs.align === side;
  return {
    isOn,
    run(state, dispatch) {
      const { tr } = state;
      for (const { $from, $to } of state.selection.ranges) {
        state.doc.nodesBetween($from.pos, $to.pos, (node, at) => {
          if ('align' in node.attrs) tr.setNodeAttribute(at, 'align', isOn(state) ? null : side);
        });
      }
      if (tr.docChanged) dispatch?.(tr);
      return tr.docChanged;
    },
  };
}

export const insert =
  (type: NodeType): Command =>
  (state, dispatch) => {
    dispatch?.(state.tr.replaceSelectionWith(type.create()).scrollIntoView());
    return true;
  };

const insertTable: Command = (state, dispatch) => {
  if (isInTable(state)) return false;
  if (!dispatch) return true;
  const row = (cell: NodeType): Node =>
    nodes.table_row.create(
      null,
      Array.from({ length: NEW_TABLE.columns }, () => cell.createAndFill() as Node),
    );
  const rows = Array.from({ length: NEW_TABLE.rows }, (_, index) => row(index ? nodes.table_cell : nodes.table_header));
  const table = nodes.table.create(null, rows);
  const tr = state.tr.replaceSelectionWith(table);
  tr.doc.descendants((node, at) => {
    if (node === table) tr.setSelection(Selection.near(tr.doc.resolve(at + 1)));
  });
  dispatch(tr.scrollIntoView());
  return true;
};

/** A table goes with its last row or column. */
const removeFromTable =
  (command: Command, side: 'height' | 'width'): Command =>
  (state, dispatch) => {
    if (!isInTable(state)) return false;
    const { top, bottom, left, right, map } = selectedRect(state);
    const isAll = (side === 'height' ? bottom - top : right - left) === map[side];
    return (isAll ? deleteTable : command)(state, dispatch);
  };

const clearFormats: Command = (state, dispatch) => {
  const { tr } = state;
  for (const { $from, $to } of state.selection.ranges) {
    for (const type of Object.values(marks)) if (type !== marks.link) tr.removeMark($from.pos, $to.pos, type);
  }
  dispatch?.(tr.setStoredMarks([]));
  return true;
};

/** `p`, `pre`, or `h1` to `h6`. */
export function formatOf({ selection }: EditorState): string {
  const { type, attrs } = selection.$from.parent;
  return type === nodes.heading ? `h${attrs.level}` : type === nodes.preformatted ? 'pre' : 'p';
}

export const setFormat =
  (format: string): Command =>
  (state, dispatch) => {
    const type = format === 'p' ? nodes.paragraph : format === 'pre' ? nodes.preformatted : nodes.heading;
    return setBlockType(type, { ...state.selection.$from.parent.attrs, level: Number(format[1]) })(state, dispatch);
  };

export const setColor =
  (color: string): Command =>
  (state, dispatch) => {
    const { tr, selection } = state;
    const mark = marks.color.create({ color });
    for (const { $from, $to } of selection.ranges) tr.addMark($from.pos, $to.pos, mark);
    dispatch?.(selection.empty ? tr.addStoredMark(mark) : tr);
    return true;
  };

const isQuoted = (state: EditorState): boolean => Boolean(around(state, nodes.quote));

/** The buttons that need nothing more from the user than a press. */
export const ACTIONS = {
  bold: markAction(marks.bold),
  italic: markAction(marks.italic),
  underline: markAction(marks.underline),
  strike: markAction(marks.strike),
  subscript: markAction(marks.subscript),
  superscript: markAction(marks.superscript),
  code: markAction(marks.code),
  clear: { run: clearFormats },
  'bullet-list': listAction(nodes.bulletList),
  'numbered-list': listAction(nodes.numberedList),
  outdent: { run: liftListItem(nodes.item) },
  indent: { run: sinkListItem(nodes.item) },
  quote: {
    isOn: isQuoted,
    run: chainCommands((state, dispatch) => isQuoted(state) && lift(state, dispatch), wrapIn(nodes.quote)),
  },
  'align-left': alignAction('left'),
  'align-center': alignAction('center'),
  'align-right': alignAction('right'),
  justify: alignAction('justify'),
  rule: { run: insert(nodes.rule) },
  table: { run: insertTable },
  'add-row': { run: addRowAfter },
  'add-column': { run: addColumnAfter },
  'remove-row': { run: removeFromTable(deleteRow, 'height') },
  'remove-column': { run: removeFromTable(deleteColumn, 'width') },
  undo: { run: undo },
  redo: { run: redo },
} satisfies Partial<Record<ToolName, Action>>;
