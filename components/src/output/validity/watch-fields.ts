import { contains } from '#cdk';
import { type Field, faultOf, fieldAt, fieldsOf } from './fields.ts';

export interface FieldWatcher {
  /** Whether it shows this field's faults, in place of the browser's bubble. */
  covers(field: Field): boolean;
  /** The field failed a check, as on submitting. */
  refused(field: Field): void;
  edited(field: Field): void;
  /** The user left the field. */
  left?(field: Field): void;
  /** The form was reset, or passed its checks and was submitted. */
  cleared(form: HTMLFormElement): void;
  /** Any field's validity may have changed. */
  refresh(): void;
}

/** Tells a watcher what happens to fields under `root`, until `signal` aborts. Fields may come and go. */
export function watchFields(root: Node, watcher: FieldWatcher, signal: AbortSignal): void {
  const on = (types: string, listener: (event: Event) => void, target: Node = root): void => {
    for (const type of types.split(' ')) target.addEventListener(type, listener, { capture: true, signal });
  };
  const covered = (event: Event): Field | undefined => {
    const field = fieldAt(event.target);
    return field && watcher.covers(field) ? field : undefined;
  };
  // Components and the page's own listeners settle a field's validity after the event.
  const refreshSoon = (): void => void setTimeout(() => watcher.refresh());
  let editing: Event | undefined;
  let isPressed = false;
  const afterPress: (() => void)[] = [];

  on('input change keyup focusout', (event) => {
    editing = event;
  });
  on('input change', (event) => {
    const field = covered(event);
    if (field) watcher.edited(field);
    refreshSoon();
  });
  on('invalid', (event) => {
    const field = covered(event);
    if (!field) return;
    event.preventDefault();
    watcher.refused(field);
    // Without its bubble the browser moves no focus. A script that checks the form as the user types must not either.
    const first = field.form ? fieldsOf(field.form).find(faultOf) : field;
    if (field === first && !editing?.eventPhase) field.focus();
  });
  on('focusout', (event) => {
    const field = covered(event);
    if (!field || contains(field, (event as FocusEvent).relatedTarget)) return;
    // A message that appeared now could push the pressed button from under the pointer.
    if (isPressed) afterPress.push(() => watcher.left?.(field));
    else watcher.left?.(field);
  });
  const press = (event: Event): void => {
    isPressed = event.type === 'mousedown';
    if (!isPressed) for (const action of afterPress.splice(0)) setTimeout(action);
  };
  on('mousedown mouseup dragend', press, document);
  on('reset submit', (event) => {
    watcher.cleared(event.target as HTMLFormElement);
    refreshSoon();
  });
  on('region-update', refreshSoon);
}
