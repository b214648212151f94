import { contains, handleKeys, targetOf } from '#cdk';
import { TogglePanelBase } from '#cdk/toggle-panel';
import { formatNumber } from '../../shared/format-number.ts';
import { localeOf } from '../../shared/locale-of.ts';
import { tabStopsIn } from '../../shared/tab-stops.ts';
import { mayLeave, routeOf, Switcher } from '../switching/switcher.ts';
import { findTarget, isUsable, nameOf } from '../switching/targets.ts';
import { liveControls } from '../toggle-control/live-controls.ts';
import TogglePanelItem from '../toggle-panel-item/toggle-panel-item.ts';
import { faultyFieldsIn, reportFaults } from './step-fields.ts';
import { texts } from './texts.ts';

interface Step {
  value: string;
  label: string;
  number: string;
  state: 'done' | 'current' | 'ahead';
}

const SUBMITS_ON_ENTER =
  'input:not([type="button"], [type="submit"], [type="reset"], [type="image"], [type="file"], [type="color"])';

export default class TogglePanel extends TogglePanelBase {
  protected readonly t = texts(this);
  protected steps: Step[] = [];
  readonly #switcher = new Switcher(this);
  #shownValue = '';
  /** What is done with the next item once it shows. */
  #onArrival: ((item: TogglePanelItem) => void) | undefined;

  /** Shows the item with that value, or `@first`, `@previous`, `@next`, `@last` or `@cycle`. Gives whether it did. */
  switchTo(target: string): boolean {
    const [current, item] = [this.#active, this.#find(target)];
    if (!item || item === current || !this.#passesChecksBefore(item) || !mayLeave(current)) return false;
    const value = nameOf(item);
    if (!this.emit('before-item-change', { value, previous: current ? nameOf(current) : '' })) return false;
    const { type, url } = routeOf(item, this, { value });
    if (type === 'server') location.assign(url);
    else
      this.#show(
        item,
        this.wizard ? (step) => step.focus() : current?.matches(':focus-within') ? focusInside : undefined,
      );
    return true;
  }

  /** Shows the first usable item. Gives whether it did. */
  first(): boolean {
    return this.switchTo('@first');
  }

  /** Shows the previous usable item. Gives whether it did. */
  previous(): boolean {
    return this.switchTo('@previous');
  }

  /** Shows the next usable item. Gives whether it did. */
  next(): boolean {
    return this.switchTo('@next');
  }

  /** Shows the last usable item. Gives whether it did. */
  last(): boolean {
    return this.switchTo('@last');
  }

  /** @internal Whether a target leads anywhere, and to which page if the server switches to it. */
  wayTo(target: string): { isOpen: boolean; href: string | undefined } {
    const item = this.#find(target);
    const route = item && item !== this.#active ? routeOf(item, this, { value: nameOf(item) }) : undefined;
    return { isOpen: route !== undefined, href: route?.type === 'server' ? route.url : undefined };
  }

  get #items(): TogglePanelItem[] {
    return this.slotted().filter((child) => child instanceof TogglePanelItem);
  }

  get #active(): TogglePanelItem | undefined {
    const usable = this.#items.filter(isUsable);
    return usable.find((item) => nameOf(item) === this.activeItem) ?? (this.wizard ? usable[0] : undefined);
  }

  #find(target: string): TogglePanelItem | undefined {
    return findTarget(this.#items, this.#active, target, { nameOf, isUsable, cycles: this.cycle });
  }

  #show(item: TogglePanelItem, onArrival: ((item: TogglePanelItem) => void) | undefined): void {
    this.activeItem = nameOf(item);
    this.#onArrival = onArrival;
  }

  /** A wizard that goes forward stops at the first step on the way that has a fault. */
  #passesChecksBefore(target: TogglePanelItem): boolean {
    const [usable, current] = [this.#items.filter(isUsable), this.#active];
    const passed = this.wizard && current ? usable.slice(usable.indexOf(current), usable.indexOf(target)) : [];
    const faulty = passed.find((step) => faultyFieldsIn(step).length);
    if (faulty && faulty === current) reportFaults(faulty);
    else if (faulty) this.#show(faulty, reportFaults);
    return !faulty;
  }

  protected override connected(): void {
    this.listen(
      this,
      'command',
      ({ command = '', source, target }: Event & { command?: string; source?: HTMLButtonElement }) => {
        if (target === this) this.switchTo(command === '--show' ? (source?.value ?? '') : command.replace(/^--/, '@'));
      },
    );
    // The browser cannot show the fault of a field in a step that has been left.
    const revisit = (event: Event): void => {
      const usable = this.#items.filter(isUsable);
      const behind = this.wizard ? usable.slice(0, usable.indexOf(this.#active as TogglePanelItem)) : [];
      const step = behind.find((one) => contains(one, event.target));
      if (!step) return;
      event.preventDefault();
      this.#show(step, reportFaults);
    };
    this.listen(this, 'invalid', revisit, { capture: true });
  }

  protected override willRender(): void {
    const [items, active] = [this.#items, this.#active];
    const steps = this.wizard ? items.filter(isUsable) : [];
    const at = steps.indexOf(active as TogglePanelItem);
    for (const item of items) {
      const holes = { step: steps.indexOf(item) + 1, total: steps.length, label: item.label ?? nameOf(item) };
      const name = holes.step ? this.t('stepLabel', holes) : undefined;
      if (name !== item.stepName) item.update();
      Object.assign(item, { selected: item === active, stepName: name });
    }
    this.steps = steps.map((item, index) => ({
      value: nameOf(item),
      label: item.label ?? nameOf(item),
      number: formatNumber(index + 1, localeOf(this)),
      state: index < at ? 'done' : index > at ? 'ahead' : 'current',
    }));
  }

  protected override rendered(): void {
    const [item, previous, onArrival] = [this.#active, this.#shownValue, this.#onArrival];
    const value = item ? nameOf(item) : '';
    this.#shownValue = value;
    this.#onArrival = undefined;
    for (const control of liveControls) control.update();
    const isChange = this.#switcher.follow(item, value);
    void (item ?? this).updateComplete.then(() => {
      if (item) onArrival?.(item);
      if (isChange) this.emit('item-change', { value, previous });
    });
  }

  protected goBack(_event: Event, { value }: Step): void {
    this.switchTo(value);
  }

  /** Enter in a field would submit a form that is only partly filled in. */
  protected enterNext(event: KeyboardEvent): void {
    const isInStep = contains(this.#active, targetOf(event)) && targetOf(event).matches(SUBMITS_ON_ENTER);
    if (this.wizard && isInStep && this.#active !== this.#find('@last'))
      handleKeys(event, { Enter: () => void this.next() });
  }
}

/** The control that had the focus has gone with its item. */
function focusInside(item: TogglePanelItem): void {
  tabStopsIn(item)[0]?.focus();
}
