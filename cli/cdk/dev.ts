import { devCommand } from '../dev-command.ts';

export const dev = devCommand('cdk', "Look at a library's components in the studio, rebuilt as you edit");
