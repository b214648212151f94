import { isAbsolute, relative, resolve, sep } from 'node:path';
import { type Diagnostic, fullMessage, isFile } from '../core/index.ts';

/** The workflow command that makes GitHub Actions show a fault beside its line. */
export function githubAnnotation(diagnostic: Diagnostic): string {
  const { severity, cure, location } = diagnostic;
  const text = `${fullMessage(diagnostic)}\n${cure}`;
  if (!location) return `::${severity}::${escapeText(text)}`;
  const { file, line, column } = location;
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(file)).replaceAll(sep, '/');
  // GitHub cannot show a file that is outside the repository, or inside a jar.
  if (path.startsWith('../') || isAbsolute(path) || !isFile(file)) {
    return `::${severity}::${escapeText(`${file}:${line}:${column}: ${text}`)}`;
  }
  const name = escapeText(path).replace(/[:,]/g, encodeURIComponent);
  return `::${severity} file=${name},line=${line},col=${column}::${escapeText(text)}`;
}

const escapeText = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
