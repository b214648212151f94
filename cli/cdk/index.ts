import type { Program } from '../command.ts';
import { build } from './build.ts';
import { createApp } from './create-app.ts';
import { createComponent } from './create-component.ts';
import { createEntity } from './create-entity.ts';
import { createLibrary } from './create-library.ts';
import { dev } from './dev.ts';
import { importCommand } from './import.ts';
import { importDatabase } from './import-database.ts';
import { packageCommand } from './package.ts';
import { diff, publish } from './release.ts';

export const cdk: Program = {
  name: 'cdk',
  summary: 'Generate and build web components that any skin dresses',
  examples: [
    ['create-library acme-ui', 'Start a library'],
    ['create-component starRating', 'In it, add a component'],
    ['create-app shop', 'Start an application'],
    ['build --help', "A command's flags and examples"],
  ],
  commands: [
    createLibrary,
    createComponent,
    importCommand,
    dev,
    build,
    packageCommand,
    diff,
    publish,
    createApp,
    createEntity,
    importDatabase,
  ],
};
