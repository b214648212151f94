export type Severity = 'info' | 'success' | 'warning' | 'error';

export interface Shown {
  severity: Severity;
  /** The severity in words, for those who cannot see its icon. */
  name: string;
  text: string;
}

export function describe(labels: Record<`${Severity}Label`, string>, severity: Severity, text: string): Shown {
  return { severity, name: labels[`${severity}Label`], text };
}
