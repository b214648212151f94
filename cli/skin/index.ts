import type { Program } from '../command.ts';

export const skin: Program = {
  name: 'skin',
  summary: 'Turn skin parameters and stylesheets into themed CSS and images',
  commands: [],
};
