/** @import { Details, Faults, Field } from '../model/contact.js' */
/** @import { Query } from '../model/query.js' */
import {
  createAjax,
  createMessage,
  createPopupPanel,
  createSelect,
  createStatus,
  html,
} from 'skinsmith/components/server';
import { FIELDS, GROUPS, MAX_LENGTH } from '../model/contact.js';
import { urlOf } from '../model/query.js';
import { ALL_REGIONS } from './regions.js';

/** @typedef {{ id?: number, details: Details, faults: Faults }} Draft A contact that is being edited. */

const GROUP_OPTIONS = Array.from(GROUPS, ([value, label]) => ({ value, label }));

/**
 * A dialog that the server opens and closes. Its close button and Escape ask for the list, as Cancel does.
 * @param {Draft | undefined} draft
 * @param {Query} query
 */
export function editor(draft, query) {
  const dialog = createPopupPanel(
    { label: draft?.id ? 'Edit contact' : 'New contact', open: Boolean(draft), modal: true },
    { default: draft && form(draft, query) },
  );
  return createAjax(
    { event: 'close-request', action: urlOf('/', query), regions: ALL_REGIONS, updateUrl: true },
    { default: dialog },
    { attributes: { id: 'editor' } },
  );
}

/**
 * @param {Draft} draft
 * @param {Query} query
 */
function form({ id, details, faults }, query) {
  const path = `/contacts/${id ?? 'new'}`;
  const deleteButton = html`
    <button class="quiet danger" formaction="${urlOf(`${path}/delete`, query)}" formnovalidate>Delete</button>`;
  // Enter presses the first button, so that is Save. The page's own status is out of reach behind the dialog.
  return html`
    <form class="contact-form" action="${urlOf(path, query)}" method="post">
      ${FIELDS.map((field) => textField(field, details[field.name], faults[field.name]))}
      <div class="field">
        <label>Group ${createSelect({ name: 'group', value: details.group, options: GROUP_OPTIONS })}</label>
        ${createMessage({ for: 'group', text: faults.group })}
      </div>
      <div class="actions">
        <button>Save</button>
        <a class="rich-button quiet" href="${urlOf('/', query)}">Cancel</a>
        ${id ? deleteButton : null}
      </div>
      ${createStatus()}
    </form>`;
}

/**
 * Its message shows what the browser finds wrong, in the words of the `data-` attributes, or else the server's fault.
 * @param {Field} field
 * @param {string} value
 * @param {string} [fault]
 */
function textField({ name, label, type, missing, format }, value, fault) {
  const rules = [
    missing && html` required data-value-missing="${missing}"`,
    format && html` pattern="${format.pattern}" data-pattern-mismatch="${format.mismatch}"`,
  ];
  return html`
    <div class="field">
      <label>
        <span>${label} ${missing ? null : html`<span class="hint">(optional)</span>`}</span>
        <input type="${type}" name="${name}" value="${value}" maxlength="${MAX_LENGTH}" autocomplete="off"${rules}>
      </label>
      ${createMessage({ for: name, text: fault })}
    </div>`;
}
