import { query } from '#cdk';
import { ToolbarItemBase } from '#cdk/toolbar-item';

export default class ToolbarItem extends ToolbarItemBase {
  /** Focuses its button or link. */
  override focus(options?: FocusOptions): void {
    query(this, '.rich-toolbar-item')?.focus(options);
  }

  protected press(): void {
    if (this.type !== 'toggle') return;
    this.pressed = !this.pressed;
    this.emit('pressed-change', { pressed: this.pressed });
  }
}
