import { announce } from '../../shared/announce.ts';
import type { ItemList } from './item-list.ts';
import { isSameOrder, MOVES, type Move, reorder } from './reorder.ts';

/** One of the buttons beside a list. */
export interface ListButton {
  label: string;
  classes: string;
  /** Its arrow, in a box of 16. */
  path: string;
  isIdle: boolean;
  run(): void;
}

type Translate = (key: `${Move}Label` | 'movedLabel', values: Record<string, unknown>) => string;

const PATHS = {
  first: 'M4 3.5h8M4 11.5l4-4 4 4',
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  last: 'M4 12.5h8M4 4.5l4 4 4-4',
};
/** As RichFaces 3 and 4 name the moves. */
const NAMES = { first: ['top', 'up-tp'], up: ['up', 'up'], down: ['down', 'dn'], last: ['bottom', 'dn-bt'] };

/** Reordering a list, by its buttons and keys or by a drop. `commit` must give the list its options in the new order. */
export class Ordering {
  readonly #list: ItemList;
  readonly #t: Translate;
  readonly #commit: (values: string[]) => void;

  constructor(list: ItemList, t: Translate, commit: (values: string[]) => void) {
    this.#list = list;
    this.#t = t;
    this.#commit = commit;
  }

  /** `classesOf` gets the names that RichFaces 3 and 4 have for the move, and whether it can be made. */
  buttons(isLocked: boolean, classesOf: (old: string, rf: string, isIdle: boolean) => string): ListButton[] {
    const { options, selection } = this.#list;
    const { size } = selection.keys;
    const isStuck = (atEnd: typeof options): boolean => atEnd.every(({ value }) => selection.has(value));
    return MOVES.map((move) => {
      const isRising = move === 'first' || move === 'up';
      const isIdle = isLocked || !size || isStuck(isRising ? options.slice(0, size) : options.slice(-size));
      const [old = '', rf = ''] = NAMES[move];
      const [label, classes] = [this.#t(`${move}Label`, {}), classesOf(old, rf, isIdle)];
      return { label, classes, path: PATHS[move], isIdle, run: () => this.move(move) };
    });
  }

  move(move: Move): true {
    this.order(reorder(this.#list.values, this.#list.selection.keys, move));
    return true;
  }

  order(values: string[]): void {
    const list = this.#list;
    if (isSameOrder(values, list.values)) return;
    const { selected } = list;
    this.#commit(values);
    list.follow(selected);
    const index = list.activeIndex ?? 0;
    announce(this.#t('movedLabel', { label: list.options[index]?.label, position: index + 1, count: values.length }));
  }
}
