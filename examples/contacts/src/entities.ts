// Where an entity has no rule, each record is its maker's alone.
import { entity, field } from 'skinsmith/app';

export const group = entity('group', {
  fields: {
    name: field.string({ required: true, max: 100 }),
    color: field.color({ label: 'Colour', required: true, default: '#2563eb' }),
    description: field.richText(),
  },
});

export const contact = entity('contact', {
  fields: {
    name: field.string({ required: true, max: 100, index: true }),
    surname: field.string({ max: 100, index: true }),
    company: field.string(),
    email: field.email(),
    groups: field.many(group),
    note: field.richText(),
    /** Whether this is its owner's own card. */
    isUser: field.boolean({ editable: false }),
  },
  access({ own, cannot, user }) {
    own();
    cannot('delete', { isUser: true, owner: user.id });
  },
});

const parent = field.reference(contact, { required: true, onDelete: 'cascade' });

export const customField = entity('customField', {
  partOf: 'contact',
  fields: {
    contact: parent,
    type: field.enum(['phone', 'email', 'web', 'birthday', 'other'], { required: true }),
    label: field.string(),
    value: field.string({ required: true, max: 2000 }),
  },
});

export const address = entity('address', {
  partOf: 'contact',
  fields: {
    contact: parent,
    label: field.string(),
    street: field.string(),
    city: field.string(),
    region: field.string(),
    postcode: field.string(),
    country: field.string(),
  },
});

export const FILE_RULES = { accept: ['.gif', '.jpg', '.png', '.pdf', '.doc', '.xls'] };

export const attachment = entity('attachment', {
  partOf: 'contact',
  fields: { contact: parent, file: field.file({ ...FILE_RULES, required: true }), description: field.string() },
});

export const importJob = entity('importJob', {
  fields: {
    fileName: field.string({ required: true }),
    total: field.integer({ required: true }),
    done: field.integer({ required: true, default: 0 }),
    added: field.integer({ required: true, default: 0 }),
    /** A line for each row or card that was not taken whole. */
    report: field.text({ max: 50_000_000 }),
  },
});
