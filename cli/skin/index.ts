import type { Program } from '../command.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import { compile } from './compile.ts';
import { create } from './create.ts';
import { dev } from './dev.ts';
import { gradient } from './gradient.ts';
import { importCommand } from './import.ts';
import { list } from './list.ts';
import { pack } from './package.ts';
import { diff, publish } from './release.ts';

export const skin: Program = {
  name: 'skin',
  summary: 'Turn skin parameters and stylesheets into themed CSS and images',
  examples: [
    ['create acme --color "#0b5fff"', 'Start a project, with a skin from one colour'],
    ['package acme', 'Build it, and pack it for npm'],
    ['build --help', "A command's flags and examples"],
  ],
  commands: [create, dev, build, check, pack, compile, importCommand, list, gradient, diff, publish],
};
