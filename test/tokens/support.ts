import { FolderRoot, Report } from '../../core/index.ts';
import { readTokenSkins } from '../../skins/tokens/read-token-skins.ts';
import { workspace } from '../support/workspace.ts';

/** Objects become JSON with a key on each line. */
export const asFiles = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      content.constructor === Object || Array.isArray(content) ? JSON.stringify(content, null, 1) : content,
    ]),
  );

const byVariable = (tokens, key) =>
  Object.fromEntries([...tokens.values()].map((token) => [token.variable, token[key]]));

/** Every skin that these files of `skins/` give, and the diagnostics. */
export function skinsOf(files, settings = undefined) {
  const report = new Report();
  const entries = readTokenSkins(new FolderRoot(workspace(asFiles(files))), settings, report).map((skin) => {
    const { tokens, parameters, files } = skin.read();
    const lines = Object.fromEntries([...parameters].map(([name, { value }]) => [name, value]));
    return [
      skin.name,
      {
        ...skin,
        tokens,
        files,
        parameters: lines,
        css: byVariable(tokens, 'css'),
        values: byVariable(tokens, 'value'),
      },
    ];
  });
  const { diagnostics } = report;
  return { skins: Object.fromEntries(entries), diagnostics, messages: diagnostics.map(({ message }) => message) };
}

/** The skin of one token file. */
export function skinOf(tokens, settings = undefined) {
  const { skins, ...rest } = skinsOf({ 'acme.tokens.json': tokens }, settings && { acme: settings });
  return { ...skins.acme, ...rest };
}

export const token = ($type, $value, more = {}) => ({ $type, $value, ...more });
export const px = (value) => ({ value, unit: 'px' });

/** For each skin, the value of one variable. */
export const valuesOf = ({ skins }, variable) =>
  Object.fromEntries(Object.entries(skins).map(([name, { values }]) => [name, values[variable]]));
