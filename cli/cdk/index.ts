import type { Program } from '../command.ts';

export const cdk: Program = {
  name: 'cdk',
  summary: 'Generate and build web components that any skin dresses',
  commands: [],
};
