/** What to send, and where it came from. */
export interface Trigger {
  form?: HTMLFormElement;
  submitter?: HTMLElement | null;
  link?: HTMLAnchorElement;
  /** Replace fields of the same name. */
  params?: Record<string, unknown>;
  /** The names of the form's fields to send. Default: all. */
  only?: ReadonlySet<string>;
}

export interface Described {
  url: URL;
  method: string;
  body?: URLSearchParams | FormData;
}

/** A setting of a form, which its submit button may override. As properties, fields named "action" would hide them. */
export function formSetting({ form, submitter }: Trigger, name: string): string | undefined {
  return submitter?.getAttribute(`form${name}`) ?? form?.getAttribute(name) ?? undefined;
}

const asText = (value: unknown): string => (value instanceof Object ? JSON.stringify(value) : String(value));

/** The request that the browser would make for a form or a link, with the changes that the component asks for. */
export function describeRequest(trigger: Trigger, action?: string, chosenMethod?: string): Described {
  const { form, submitter, link, params = {}, only } = trigger;
  const url = new URL(action || link?.href || formSetting(trigger, 'action') || location.href, document.baseURI);
  url.hash = '';
  const method = (
    chosenMethod ?? (/^post$/i.test(formSetting(trigger, 'method') ?? '') ? 'post' : 'get')
  ).toUpperCase();
  const data = form ? new FormData(form, submitter) : new FormData();
  for (const name of only ? [...data.keys()] : []) if (!only?.has(name)) data.delete(name);
  for (const [name, value] of Object.entries(params)) {
    data.delete(name);
    for (const item of [typeof value === 'function' ? value() : value].flat()) {
      if (item !== undefined && item !== null) data.append(name, item instanceof Blob ? item : asText(item));
    }
  }
  const hasFiles = [...data.values()].some((value) => value instanceof File && value.name);
  if (method !== 'GET' && (hasFiles || formSetting(trigger, 'enctype') === 'multipart/form-data')) {
    return { url, method, body: data };
  }
  const fields = new URLSearchParams(
    [...data].map(([name, value]) => [name, value instanceof File ? value.name : value]),
  );
  if (method !== 'GET') return { url, method, body: fields };
  if (form && !action) url.search = '';
  for (const name of [...fields.keys(), ...Object.keys(params)]) url.searchParams.delete(name);
  for (const [name, value] of fields) url.searchParams.append(name, value);
  return { url, method };
}
