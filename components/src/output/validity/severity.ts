export type Severity = 'info' | 'success' | 'warning' | 'error' | 'fatal';

export interface Shown {
  severity: Severity;
  /** A fatal message is an error too. */
  classes: string;
  /** The end of its class name in RichFaces 4. */
  rf: string;
  /** The severity in words, for those who cannot see its icon. */
  name: string;
  text: string;
  detail: string | undefined;
  /** Whether the detail is a tooltip. */
  hasTip: boolean;
}

interface Display {
  show: 'both' | 'summary' | 'detail';
  tooltip: boolean;
}

const RF_NAMES = { info: 'inf', success: 'ok', warning: 'wrn', error: 'err', fatal: 'ftl' };

export const isFailure = (severity: Severity | undefined): boolean => severity === 'error' || severity === 'fatal';

export function describe(
  { show, tooltip }: Display,
  t: (key: `${Severity}Label`) => string,
  given: { severity: Severity; text?: string | undefined; detail?: string | undefined },
): Shown {
  // A server's list may hold a severity of its own.
  const severity = Object.hasOwn(RF_NAMES, given.severity) ? given.severity : 'info';
  const text = (show === 'detail' ? given.detail || given.text : given.text || given.detail) ?? '';
  const detail = given.detail !== text && (show === 'both' || tooltip) ? given.detail : undefined;
  return {
    severity,
    classes: `rich-message-${severity}${severity === 'fatal' ? ' rich-message-error' : ''}`,
    rf: RF_NAMES[severity],
    name: t(`${severity}Label`),
    text,
    detail,
    hasTip: tooltip && Boolean(detail),
  };
}

/** Escape hides the tooltip of the message that has the focus, until that comes again. */
export function dismissTip(event: Event): void {
  const isEscape = (event as KeyboardEvent).key === 'Escape';
  const label = event.currentTarget as HTMLElement;
  if (event.type === 'keydown' && (!isEscape || label.hasAttribute('data-dismissed'))) return;
  label.toggleAttribute('data-dismissed', isEscape);
  if (isEscape) event.preventDefault();
}
