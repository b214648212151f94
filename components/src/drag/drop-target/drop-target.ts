import { DropTargetBase } from '#cdk/drop-target';
import { type Dragged, type TargetState, targets } from '../targets.ts';

export default class DropTarget extends DropTargetBase {
  protected state = this.reactive({ drag: 'idle' as TargetState });

  protected override connected(): void {
    targets.set(this, {
      element: this,
      accepts: (source) => this.#accepts(source),
      show: (state) => {
        this.state.drag = state;
      },
      receive: (source) => {
        const { type, value, label = '' } = source;
        return this.emit('item-drop', { type, value, label, targetValue: this.value, source });
      },
    });
  }

  protected override disconnected(): void {
    targets.delete(this);
    this.state.drag = 'idle';
  }

  #accepts(source: Dragged): boolean {
    const types = this.accept.split(/[\s,]+/).filter(Boolean);
    return !this.disabled && !source.contains(this) && (!types.length || types.includes(source.type));
  }
}
