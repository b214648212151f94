import { closest, query } from '#cdk';
import { ValidatorBase } from '#cdk/validator';
import { type Field, fieldsOf } from '../../output/validity/fields.ts';
import { nameOf } from '../ajax/execute.ts';
import { listenInside } from '../ajax/listen-inside.ts';
import { splitNames } from '../regions/rows.ts';
import { faultIn } from './schema-rules.ts';
import { texts } from './texts.ts';

type Checked = Field & Pick<HTMLInputElement, 'setCustomValidity' | 'checkValidity'>;

export default class Validator extends ValidatorBase {
  protected readonly t = texts(this);
  /** The fields that have a fault of ours. Another script's faults are left alone. */
  readonly #faulty = new Set<Checked>();

  /** Applies the rules now, as after a script has set a value. Gives whether they all hold. */
  validate(): boolean {
    const form = query<HTMLFormElement>(this, 'form') ?? closest<HTMLFormElement>(this, 'form');
    for (const field of this.#faulty) field.setCustomValidity('');
    this.#faulty.clear();
    if (!form || !this.isConnected) return true;
    const faults = this.#faultsIn(form);
    for (const field of fieldsOf(form) as Checked[]) {
      const fault = faults.get(nameOf(field));
      if (!fault || !field.willValidate || field.validationMessage) continue;
      field.setCustomValidity(fault);
      this.#faulty.add(field);
    }
    return !this.#faulty.size;
  }

  protected override connected(): void {
    const host = query(this, 'form') ? this : (closest(this, 'form') ?? this);
    const onEdit = (event: Event): void => {
      this.validate();
      if (event.type !== 'input' || this.event !== 'input') return;
      for (const field of this.#faulty) if (event.composedPath().includes(field)) field.checkValidity();
    };
    for (const type of ['input', 'change']) listenInside(host, type, onEdit, this.signal);
    // A script may have set values since, with no event.
    host.addEventListener('click', () => this.validate(), { capture: true, signal: this.signal });
    for (const type of ['reset', 'region-update']) this.listen(document, type, () => setTimeout(() => this.validate()));
  }

  protected override rendered(): void {
    // Once the components among the fields have their values.
    setTimeout(() => this.validate());
  }

  protected override disconnected(): void {
    this.validate();
  }

  #faultsIn(form: HTMLFormElement): Map<string, string> {
    const data = new FormData(form);
    const valuesOf = (name: string): string[] =>
      data.getAll(name).map((value) => (typeof value === 'string' ? value : value.name));
    const names = [...new Set(fieldsOf(form).map(nameOf))].filter(Boolean);
    const faults = new Map<string, string>();
    for (const name of this.schema ? names : []) {
      const [key, limit] = faultIn(this.schema ?? {}, name, valuesOf(name)) ?? [];
      if (key) faults.set(name, this.t(key, { limit: limit ?? 0 }));
    }
    const [first = '', ...repeats] = splitNames(this.equal);
    for (const name of repeats)
      if (String(valuesOf(name)) !== String(valuesOf(first))) faults.set(name, this.t('unequal'));
    const copy = Object.fromEntries(
      names.map((name) => [name, valuesOf(name).length > 1 ? valuesOf(name) : (valuesOf(name)[0] ?? '')]),
    );
    for (const [name, fault] of Object.entries(this.check?.(copy) ?? {}))
      if (fault && !faults.has(name)) faults.set(name, fault);
    return faults;
  }
}
