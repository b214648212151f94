import { findFolded } from '../../shared/find-folded.ts';
import { fold } from '../../shared/fold.ts';
import { type Option, type OptionInput, toOption } from './options.ts';

/** A longer list is converted again only when it has other items, not when one of them is changed in place. */
const LONG = 1000;
/** Indexing the options costs about as much as this many searches. */
const WORTH_AN_INDEX = 40;

/** As one text, which is several times faster than one by one. */
function foldAll(labels: string[]): string[] {
  const folded = fold(labels.join('\n')).split('\n');
  return folded.length === labels.length ? folded : labels.map(fold);
}

function fromElement(element: HTMLOptionElement): Option {
  const group = element.closest('optgroup');
  const { value, label, disabled } = element;
  return { value, label, group: group?.label, disabled: disabled || group?.disabled };
}

/** A control's options: those of its property, then its `<option>` children. */
export class OptionSource {
  all: Option[] = [];
  /** The values of the children that have the `selected` attribute. */
  preselected: string[] = [];
  #given: OptionInput[] = [];
  #hadChildren = false;
  #searches = 0;
  #folded: string[] | undefined;
  #byValue: Map<string, Option> | undefined;
  #observer: MutationObserver | undefined;

  /** For `willRender`, and for whatever may come before it. */
  read(given: OptionInput[], children: Element[] = []): this {
    const isSame =
      given.length > LONG &&
      given.length === this.#given.length &&
      given.every((one, index) => one === this.#given[index]);
    if (isSame && !children.length && !this.#hadChildren) return this;
    const elements = children.flatMap((child) =>
      child instanceof HTMLOptionElement ? [child] : [...child.querySelectorAll('option')],
    );
    this.all = [...given.map(toOption), ...elements.map(fromElement)];
    this.preselected = elements.filter((element) => element.defaultSelected).map(({ value }) => value);
    this.#given = [...given];
    this.#hadChildren = children.length > 0;
    this.#folded = this.#byValue = undefined;
    this.#searches = 0;
    return this;
  }

  /** For `rendered`: calls `changed` when something inside the children changes. Give none to stop. */
  watch(children: Element[], changed: () => void): void {
    this.#observer ??= new MutationObserver(changed);
    this.#observer.disconnect();
    for (const child of children) {
      this.#observer.observe(child, { subtree: true, childList: true, attributes: true, characterData: true });
    }
  }

  /** Of two with one value, the first. */
  find(value: string | undefined): Option | undefined {
    if (value === undefined) return undefined;
    if (++this.#searches < WORTH_AN_INDEX) return this.all.find((option) => option.value === value);
    this.#byValue ??= new Map(this.all.map((option) => [option.value, option] as const).reverse());
    return this.#byValue.get(value);
  }

  /** The options whose label has a text, whatever its case and accents: first those that start with it. */
  matching(query: string, match: 'start' | 'anywhere' = 'anywhere'): Option[] {
    const wanted = fold(query);
    if (!wanted) return this.all;
    const [first, later]: [Option[], Option[]] = [[], []];
    for (let index = 0; index < this.all.length; index++) {
      const option = this.all[index] as Option;
      const at = findFolded(option.label, wanted) ?? this.#foldedLabel(index).indexOf(wanted);
      if (at === 0) first.push(option);
      else if (at > 0 && match === 'anywhere') later.push(option);
    }
    return first.concat(later);
  }

  #foldedLabel(index: number): string {
    this.#folded ??= foldAll(this.all.map(({ label }) => label));
    return this.#folded[index] as string;
  }
}
