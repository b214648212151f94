import { CollapsiblePanelBase } from '#cdk/collapsible-panel';
import { hasToggled } from '../../shared/toggled.ts';
import { followDetails } from '../disclosure.ts';

export default class CollapsiblePanel extends CollapsiblePanelBase {
  protected override connected(): void {
    followDetails(this, this.signal);
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }
}
