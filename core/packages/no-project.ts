import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fault, type InputError } from '../diagnostics/diagnostic.ts';
import type { ProjectKind } from './project-package.ts';

const KINDS = {
  skin: { noun: 'skin project', create: 'skin create NAME', other: 'For a component library, the command is "cdk".' },
  cdk: {
    noun: 'component library',
    create: 'cdk create-library DIR',
    other: 'For a skin project, the command is "skin".',
  },
};

/** The fault of a command that was run in, or pointed at, the wrong folder. */
export function noProject(start: string, kind: ProjectKind): InputError {
  const { noun, create, other } = KINDS[kind];
  if (!existsSync(start)) return fault(`There is no folder ${resolve(start)}.`, `Name the folder of a ${noun}.`);
  return fault(
    `${resolve(start)} is not in a ${noun}: no package.json here or above has a "${kind}" key.`,
    `Go to one, name its folder, or make one with "${create}". ${other}`,
  );
}
