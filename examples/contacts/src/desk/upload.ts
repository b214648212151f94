import { field, flow, route, type StoredFile } from 'skinsmith/app';
import { html } from 'skinsmith/components/server';
import { attachment, contact, FILE_RULES } from '../entities.ts';
import { fileGrid } from './files.ts';
import { editRoute, homeRoute } from './routes.ts';

interface Uploading {
  files: StoredFile[];
  /** The form's rows, one for each file. */
  notes: { description: string | null }[];
  /** By the file's id, so that a description stays with its file when another is taken out. */
  descriptions: Record<string, string | null>;
}

function keepDescriptions({ state }: { state: Uploading }): void {
  for (const [at, { id }] of state.files.entries()) state.descriptions[id] = state.notes[at]?.description ?? null;
}

/** No file belongs to the contact before Finish. */
export const upload = flow(route('/contacts/{id}/upload', { id: field.integer({ required: true }) }), {
  title: 'Upload',
  whenEnded: homeRoute,
  async state(ctx): Promise<Uploading> {
    await ctx.store(contact).get(ctx.params.id);
    return { files: [], notes: [], descriptions: {} };
  },
  start: 'choose',
  steps: {
    choose: { next: 'describe', close: 'done' },
    describe: { finish: 'done', previous: 'choose', close: 'done' },
    done: {},
  },
})
  .page('choose', {
    title: 'Choose files',
    input: {
      files: field.files({ ...FILE_RULES, required: true, hint: 'Up to ten: gif, jpg, png, pdf, doc or xls.' }),
    },
    immediate: ['close'],
    on: {
      next({ state }) {
        state.notes = state.files.map(({ id }) => ({ description: state.descriptions[id] ?? null }));
      },
    },
  })
  .page('describe', {
    title: 'Describe the files',
    input: { notes: field.rows(attachment.pick('description')) },
    immediate: ['close'],
    on: {
      previous: keepDescriptions,
      async finish(ctx) {
        const { files, notes } = ctx.state;
        for (const [at, file] of files.entries())
          await ctx.store(attachment).insert({ ...notes[at], file, contact: ctx.params.id });
        ctx.messages.success('{count, plural, one {Added # file.} other {Added # files.}}', { count: files.length });
      },
    },
    view(ctx, { form, render, buttons }) {
      const cards = form
        .rows('notes')
        .map((row, at) => html`<p class="file">${ctx.state.files[at]?.name}</p>${row.fields()}`);
      return render([fileGrid(ctx.t('Files'), '', cards), buttons()]);
    },
  })
  .end('done', { redirect: editRoute });
