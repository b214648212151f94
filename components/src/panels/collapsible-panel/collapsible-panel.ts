import { CollapsiblePanelBase } from '#cdk/collapsible-panel';
import { hasToggled } from '../../shared/toggled.ts';
import { adoptDetails, followDetails } from '../disclosure.ts';
import { LazyBody } from '../switching/lazy-body.ts';
import { Section } from '../switching/section.ts';
import { routeOf } from '../switching/switcher.ts';
import { texts } from './texts.ts';

export default class CollapsiblePanel extends CollapsiblePanelBase {
  /** @internal */
  readonly body: LazyBody = new LazyBody(this);
  protected readonly t = texts(this);
  protected readonly section: Section = new Section(this, {
    route: (open) => ({ ...routeOf(this, undefined, { open }), queue: this.queue }),
  });

  /** Opens it as a click would. Gives whether it did. */
  show(): boolean {
    return this.section.request(true);
  }

  /** Closes it as a click would. Gives whether it did. */
  hide(): boolean {
    return this.section.request(false);
  }

  /** Does what a click on the header would. Gives whether it did. */
  toggle(): boolean {
    return this.section.request(!this.open);
  }

  protected get headerClasses(): string {
    return `rich-stglpanel-header rich-frame-header rf-cp-hdr rf-cp-hdr-${this.open ? 'exp' : 'colps'}`;
  }

  protected get labelClasses(): string {
    return `rf-cp-lbl rf-cp-lbl-${this.open ? 'exp' : 'colps'}`;
  }

  protected override connected(): void {
    adoptDetails(this);
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    this.section.rendered(changed);
    if (hasToggled(changed, this.open)) this.emit('toggle', { open: this.open });
  }

  protected follow(event: Event): void {
    followDetails(this, event);
  }

  protected press(event: Event): void {
    this.section.press(event);
  }

  protected retry(): void {
    this.body.retry();
  }
}
