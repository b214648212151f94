import { type Option, type OptionInput, toOption } from '../../inputs/common/options.ts';

/** The options of a property and of `<option>` children, which it watches for changes. */
export class GivenOptions {
  #observer: MutationObserver | undefined;

  /** By value. Of two with one value, the first counts. */
  read(given: OptionInput[], slotted: Element[]): Map<string, Option> {
    const fromElements = elementsIn(slotted).map(({ value, label, disabled }) => ({ value, label, disabled }));
    const options = new Map<string, Option>();
    for (const option of [...given.map(toOption), ...fromElements]) {
      if (!options.has(option.value)) options.set(option.value, option);
    }
    return options;
  }

  watch(slotted: Element[], changed: () => void): void {
    this.#observer ??= new MutationObserver(changed);
    this.#observer.disconnect();
    for (const child of slotted) {
      this.#observer.observe(child, { subtree: true, childList: true, attributes: true, characterData: true });
    }
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}

export const elementsIn = (slotted: Element[]): HTMLOptionElement[] =>
  slotted.flatMap((child) => (child instanceof HTMLOptionElement ? [child] : [...child.querySelectorAll('option')]));
