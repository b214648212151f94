import type { QueueSettings } from './types.ts';

const SETTINGS: unique symbol = Symbol.for('skinsmith.form-queue.1');

/** A form with a `rich-ajax-queue` of no name in it, whose settings are the default for what the form sends. */
export type QueuedForm = HTMLFormElement & { [SETTINGS]?: QueueSettings };

export const settingsOf = (form: QueuedForm | null | undefined): QueueSettings => form?.[SETTINGS] ?? {};

/** Gives the function that takes the settings off again. */
export function giveSettings(form: QueuedForm, settings: QueueSettings): () => void {
  form[SETTINGS] = settings;
  return () => {
    if (form[SETTINGS] === settings) delete form[SETTINGS];
  };
}
