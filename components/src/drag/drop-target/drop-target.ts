import { contains } from '#cdk';
import { DropTargetBase } from '#cdk/drop-target';
import { type Dragged, detailOf, isAmong, type TargetState, targets } from '../targets.ts';

export default class DropTarget extends DropTargetBase {
  protected state = this.reactive({ drag: 'idle' as TargetState });

  protected override connected(): void {
    const told = (dragged: Dragged) => ({ ...detailOf(dragged), targetValue: this.value });
    targets.set(this, {
      element: this,
      label: () => this.label,
      accepts: (dragged) => this.#accepts(dragged),
      show: (state) => {
        this.state.drag = state;
      },
      receive: (dragged) => this.emit('item-drop', told(dragged)),
      visit: (dragged, isHere) =>
        this.emit(isHere ? 'drag-enter' : 'drag-leave', { ...told(dragged), accepted: this.#accepts(dragged) }),
      end: (dragged, accepted) => this.emit('drop-end', { ...told(dragged), accepted }),
      messageFor: ({ type }) => new Map(Object.entries(this.typeMapping ?? {})).get(type) ?? this.typeMapping?.['*'],
    });
  }

  protected override disconnected(): void {
    targets.delete(this);
    this.state.drag = 'idle';
  }

  protected get cursor(): string | undefined {
    return { over: this.acceptCursor, rejecting: this.rejectCursor }[this.state.drag as string];
  }

  #accepts({ element, type }: Dragged): boolean {
    return !this.disabled && !contains(element, this) && isAmong(type, this.accept);
  }
}
