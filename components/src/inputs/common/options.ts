/** A choice in a select or an autocomplete. */
export interface Option {
  value: string;
  label: string;
  description?: string;
  group?: string;
  disabled?: boolean;
}

/** An option as a page may give it. Its label is its value unless it has another. */
export type OptionInput = string | number | (Omit<Partial<Option>, 'value'> & { value: string | number });

export function toOption(given: OptionInput): Option {
  const option = typeof given === 'object' ? given : { value: given };
  return { ...option, value: String(option.value), label: String(option.label ?? option.value) };
}
