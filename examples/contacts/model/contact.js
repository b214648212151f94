/** @typedef {Record<'name' | 'organisation' | 'email' | 'phone' | 'group', string>} Details */
/** @typedef {Details & { id: number }} Contact */
/** @typedef {Partial<Details>} Faults What is wrong with each field, in words. */

/**
 * @typedef {object} Field
 * @property {Exclude<keyof Details, 'group'>} name
 * @property {string} label
 * @property {'text' | 'email' | 'tel'} type
 * @property {string} [missing] Said when it is empty. Without this, the field is optional.
 * @property {{ pattern: string, mismatch: string }} [format]
 */

export const MAX_LENGTH = 80;

/** Labels, by key. */
export const GROUPS = new Map([
  ['customers', 'Customers'],
  ['suppliers', 'Suppliers'],
  ['partners', 'Partners'],
  ['unsorted', 'Unsorted'],
]);

/**
 * The form's attributes and the server's checks both come from these rules, so they cannot disagree.
 * @type {Field[]}
 */
export const FIELDS = [
  { name: 'name', label: 'Name', type: 'text', missing: 'Enter a name.' },
  { name: 'organisation', label: 'Organisation', type: 'text' },
  {
    name: 'email',
    label: 'Email',
    type: 'email',
    missing: 'Enter an email address.',
    format: { pattern: String.raw`[^@\s]+@[^@\s]+\.[^@\s]+`, mismatch: 'Enter an address like desk@example.com.' },
  },
  {
    name: 'phone',
    label: 'Phone',
    type: 'tel',
    format: { pattern: String.raw`\+?[\d \(\)\-]{5,}`, mismatch: 'Enter a number like +1 202 555 0100.' },
  },
];

/**
 * @param {URLSearchParams} form
 * @returns {Details}
 */
export function readDetails(form) {
  /** @param {string} name */
  const text = (name) => form.get(name)?.trim() ?? '';
  return {
    name: text('name'),
    organisation: text('organisation'),
    email: text('email'),
    phone: text('phone'),
    group: text('group'),
  };
}

/**
 * @param {Details} details
 * @param {Contact[]} others The contacts whose addresses it may not have, which a browser cannot know.
 */
export function findFaults(details, others) {
  /** @type {Faults} */
  const faults = {};
  for (const field of FIELDS) {
    const fault = faultOf(field, details[field.name]);
    if (fault) faults[field.name] = fault;
  }
  const owner = others.find(({ email }) => email.toLowerCase() === details.email.toLowerCase());
  if (owner) faults.email = `${owner.name} already has this address.`;
  if (!GROUPS.has(details.group)) faults.group = 'Choose a group.';
  return faults;
}

/**
 * @param {Field} field
 * @param {string} value
 */
function faultOf({ missing, format }, value) {
  if (!value) return missing;
  if (value.length > MAX_LENGTH) return `Use at most ${MAX_LENGTH} characters.`;
  return format && !new RegExp(`^(?:${format.pattern})$`, 'v').test(value) ? format.mismatch : undefined;
}
