import { MenuSeparatorBase } from '#cdk/menu-separator';
import { rfPrefixOf } from '../root-menu.ts';

export default class MenuSeparator extends MenuSeparatorBase {
  protected get rf(): string {
    return rfPrefixOf(this);
  }
}
