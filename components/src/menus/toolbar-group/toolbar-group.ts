import { ToolbarGroupBase } from '#cdk/toolbar-group';
import { separatorKind, setSeparatorImage } from '../item-separator.ts';

export default class ToolbarGroup extends ToolbarGroupBase {
  protected get separator(): string | undefined {
    return separatorKind(this.itemSeparator);
  }

  protected override rendered(): void {
    setSeparatorImage(this.ref('group'), this.itemSeparator);
  }
}
