import { readFileSync } from 'node:fs';
import { isFile } from '../../core/index.ts';

/** Whether an XML file's root is `<pages>` or `<page>`, which tells Seam's navigation from the CDK's components. */
export function isSeamFile(file: string): boolean {
  const text = isFile(file) ? readFileSync(file, 'latin1').replaceAll('\0', '') : '';
  return /^<pages?$/.test(/<[a-z][\w:.-]*/i.exec(text.replace(/<!--[\s\S]*?-->/g, ''))?.[0] ?? '');
}
