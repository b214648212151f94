import { PanelBase } from '#cdk/panel';

export default class Panel extends PanelBase {
  protected get hasHeader(): boolean {
    return Boolean(this.label) || this.hasSlot('header');
  }
}
