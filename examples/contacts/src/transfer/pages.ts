import { type Context, download, field, Invalid, page, type Row, route } from 'skinsmith/app';
import {
  createAjax,
  createPanel,
  createPoll,
  createProgressBar,
  createPush,
  html,
  type SlotContent,
} from 'skinsmith/components/server';
import { mine, myGroups } from '../contacts.ts';
import { importJob } from '../entities.ts';
import { decode } from './decode.ts';
import { cardsOf } from './export-cards.ts';
import { importProgress, runImport } from './import-job.ts';
import { readCsv } from './read-csv.ts';
import { readVcards } from './read-vcard.ts';
import { csvOf, googleRow, outlookRow, vcardOf } from './write.ts';

const FORMATS = { vcard: 'vCard', google: 'Google CSV', outlook: 'Outlook CSV' };

const transferRoute = route('/transfer');
const exportRoute = route('/export', {
  format: field.enum(['vcard', 'google', 'outlook'], { required: true }),
  group: field.integer(),
});

const file = field.file({
  required: true,
  accept: ['.vcf', '.csv'],
  hint: 'vCard or CSV, as Google Contacts and Outlook save them.',
});

function progress(ctx: Context, { fileName, total, done, added, report }: Row<typeof importJob>): SlotContent {
  return html`
    ${createProgressBar({ value: done, max: total, label: fileName })}
    <p role="status">${ctx.t('Imported {added, number} of {total, number}.', { added, total })}</p>
    ${report && html`<ul class="report">${report.split('\n').map((line) => html`<li>${line}</li>`)}</ul>`}
    ${done < total ? createPoll({ regions: 'job', interval: 5000 }) : null}`;
}

const transfer = page(transferRoute, { title: 'Import and export', menu: true })
  .action('import', { input: { file } }, async (ctx) => {
    const text = decode(await ctx.files.read(ctx.input.file));
    const isVcard = /^\s*BEGIN:VCARD/i.test(text);
    const entries = isVcard ? readVcards(text) : readCsv(text);
    if (!entries.length)
      throw new Invalid({
        field: 'file',
        text: 'This has no contacts. A CSV file needs a column called First Name or Name.',
      });
    const { id } = await ctx.store(importJob).insert({ fileName: ctx.input.file.name, total: entries.length });
    await ctx.background(() => runImport(ctx, id, entries, isVcard ? 'Card {number}' : 'Row {number}'));
    return transferRoute;
  })
  .view(async (ctx) => {
    const form = await ctx.form('import');
    const [job] = await ctx.store(importJob).list({ where: mine(ctx), order: { id: 'desc' }, limit: 1 });
    const importing = html`
      ${createAjax({ regions: 'import-form job' }, { default: form.render() })}
      ${createPush({ url: '/_app/push', topic: importProgress.name, subtopic: mine(ctx).owner, regions: 'job' })}
      <div id="job">${job && progress(ctx, job)}</div>`;
    const groups = (await myGroups.all(ctx)).map(({ id, name }) => html`<option value="${id}">${name}</option>`);
    const buttons = Object.entries(FORMATS).map(
      ([format, label]) => html`<button class="app-quiet" name="format" value="${format}">${label}</button>`,
    );
    const exporting = html`
      <form class="app-form" action="${exportRoute.patterns[0]}">
        <div class="app-field">
          <label for="exported">${ctx.t('Contacts')}</label>
          <select id="exported" name="group"><option value="">${ctx.t('All contacts')}</option>${groups}</select>
        </div>
        <div class="app-buttons">${buttons}</div>
      </form>`;
    const panel = (label: string, content: SlotContent): SlotContent =>
      createPanel({ label: ctx.t(label), level: 2 }, { default: content });
    return html`<div class="halves">${panel('Import', importing)}${panel('Export', exporting)}</div>`;
  });

const exportPage = page(exportRoute).view(async (ctx) => {
  const { format, group } = ctx.params;
  const [vcards, rows] = [[] as string[], [] as Parameters<typeof csvOf>[0]];
  for await (const card of cardsOf(ctx, group)) {
    if (format === 'vcard') vcards.push(vcardOf(card));
    else rows.push(format === 'google' ? googleRow(card) : outlookRow(card));
  }
  return format === 'vcard'
    ? download(vcards.join(''), { name: 'contacts.vcf', type: 'text/vcard; charset=utf-8' })
    : download(csvOf(rows), { name: `contacts-${format}.csv`, type: 'text/csv; charset=utf-8' });
});

export const transferPages = [transfer, exportPage];
