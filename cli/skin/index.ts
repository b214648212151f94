import type { Program } from '../command.ts';
import { gradient } from './gradient.ts';

export const skin: Program = {
  name: 'skin',
  summary: 'Turn skin parameters and stylesheets into themed CSS and images',
  commands: [gradient],
};
