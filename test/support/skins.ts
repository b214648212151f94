import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { compileSheets } from '../../skins/standalone/compile-sheets.ts';
import { faultsOf, workspace } from './workspace.ts';

/** An XCSS sheet whose `body` starts on line 2. */
export const xcss = (body) =>
  `<f:template xmlns:f="http://jsf.exadel.com/template" xmlns:u="http://jsf.exadel.com/template/util">\n${body}\n</f:template>\n`;

export const gradient = (attributes) =>
  `<f:resource f:key="org.richfaces.renderkit.html.CustomizeableGradient">${Object.entries(attributes)
    .map(
      ([name, value]) =>
        `<f:attribute name="${name}" ${value.startsWith('&') ? `skin="${value.slice(1)}"` : `value="${value}"`}/>`,
    )
    .join('')}</f:resource>`;

export const imageRule = (selector, resource) =>
  `<u:selector name="${selector}"><u:style name="background-image">${resource}</u:style></u:selector>`;

export const GIF = Buffer.from('R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');
export const GIF_URL = `data:image/gif;base64,${GIF.toString('base64')}`;

export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]),
    ),
  );

export const squeeze = (css) =>
  css
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?|(:) /g, '$1$2')
    .trim();

/** Compiles the first of `files` for the skin `t`, which is empty unless `files` has it. */
export async function compile(files, options = {}) {
  const cwd = workspace({ 't.skin.properties': '', ...files });
  const result = await compileSheets({ cwd, sheets: [Object.keys(files)[0]], skins: ['t'], ...options });
  return { ...result, cwd, css: squeeze(result.stylesheets[0].css ?? '') };
}

export const cssOf = async (files, options) => (await compile(files, options)).css;

/** A diagnostic as one line: `NAME:LINE:COLUMN message cure`. */
export const brief = ({ location, message, cure }) =>
  `${location ? `${location.file.split(/[/\\]/).at(-1)}:${location.line}:${location.column} ` : ''}${message} ${cure}`;

export const faultsIn = async (files, options) => (await faultsOf(() => compile(files, options))).map(brief);

/** A skin project. */
export function project(files, config = {}) {
  const manifest = JSON.stringify({ name: 'test-skin', version: '1.0.0', skin: config }, null, 2);
  const dir = workspace({ 'package.json': manifest, ...files });
  return { dir, dist: join(dir, 'dist') };
}
