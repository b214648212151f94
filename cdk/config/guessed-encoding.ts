import { decodeText, type Report, readBytes, Source } from '../../core/index.ts';

/** Neither JSON nor Handlebars can declare a code page, so a wrong guess would garble the text in silence. */
export function warnOfGuessedEncoding(file: string, report: Report): void {
  const bytes = readBytes(file);
  if (decodeText(bytes).encoding !== 'windows-1252') return;
  const source = Source.fromBytes(file, bytes);
  const location = source.locate(source.text.search(/\P{ASCII}/u));
  report.warn('This file is not UTF-8, and was read as Windows-1252.', 'Save it as UTF-8.', location);
}
