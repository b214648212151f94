export interface InputName {
  kind: 'parameter' | 'attribute';
  name: string;
}

/** A value that is set, and what gave it. */
export interface Given extends InputName {
  text: string;
}

export function given(kind: InputName['kind'], name: string, value: string | undefined): Given | undefined {
  const text = value?.trim();
  return text ? { kind, name, text } : undefined;
}
