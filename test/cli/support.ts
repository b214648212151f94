import { start } from '../support/process.ts';
import { commandFile, LOCAL, workspace } from '../support/workspace.ts';

export const isWindows = process.platform === 'win32';

export const skinProject = (files = {}, settings = {}) =>
  workspace({
    'package.json': JSON.stringify({ name: 'acme-skin', version: '1.0.0', type: 'module', skin: settings }),
    'skins/acme.skin.properties': 'baseSkin=plain\n',
    ...files,
  });

/** Starts a command line such as `skin build`, whose words are between spaces. */
export function type(cwd, line, env = {}) {
  const [name, ...args] = line.split(' ');
  return start(process.execPath, [commandFile(name), ...args], cwd, { ...LOCAL, ...env });
}
