import type { InputTemplate } from 'skinsmith/app';
import { sanitizeHtml } from 'skinsmith/components/sanitize';
import { createEditor } from 'skinsmith/components/server';

/** In place of the usual editor, whose toolbar needs more room than a column has. */
export const smallEditor: InputTemplate = ({ id, name, label, text }) =>
  createEditor(
    { name, label, value: sanitizeHtml(text), toolbar: 'bold italic | bullet-list link', height: '6em' },
    {},
    { attributes: { id } },
  );
