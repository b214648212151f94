import { migration } from 'skinsmith/app';

export default migration(async (schema) => {
  await schema.createTable('group', {
    name: { type: 'string', required: true },
    color: { type: 'color', required: true, default: '#2563eb' },
    description: { type: 'richText' },
  });
  await schema.createTable('contact', {
    name: { type: 'string', required: true, index: true },
    surname: { type: 'string', index: true },
    company: { type: 'string' },
    email: { type: 'email' },
    groups: { type: 'many', table: 'group' },
    note: { type: 'richText' },
    isUser: { type: 'boolean' },
  });
  // One user's list, in either order, is a run of one index.
  for (const name of ['name', 'surname']) await schema.addIndex('contact', ['owner_id', `lower(${name})`, 'id']);
  await schema.createTable('address', {
    contact: { type: 'reference', required: true, table: 'contact', onDelete: 'cascade' },
    label: { type: 'string' },
    street: { type: 'string' },
    city: { type: 'string' },
    region: { type: 'string' },
    postcode: { type: 'string' },
    country: { type: 'string' },
  });
  await schema.createTable('attachment', {
    contact: { type: 'reference', required: true, table: 'contact', onDelete: 'cascade' },
    file: { type: 'file', required: true },
    description: { type: 'string' },
  });
  await schema.createTable('custom_field', {
    contact: { type: 'reference', required: true, table: 'contact', onDelete: 'cascade' },
    type: { type: 'enum', required: true },
    label: { type: 'string' },
    value: { type: 'string', required: true },
  });
  await schema.createTable('import_job', {
    fileName: { type: 'string', required: true },
    total: { type: 'integer', required: true },
    done: { type: 'integer', required: true, default: 0 },
    added: { type: 'integer', required: true, default: 0 },
    report: { type: 'text' },
  });
});
