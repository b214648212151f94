import { devCommand } from '../dev-command.ts';

export const dev = devCommand('skin', "Look at and edit a project's skins in the studio");
