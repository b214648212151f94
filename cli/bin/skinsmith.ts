#!/usr/bin/env node
import { cdk } from '../cdk/index.ts';
import { runProgram } from '../run-program.ts';
import { skin } from '../skin/index.ts';

void runProgram({
  name: 'skinsmith',
  summary: 'Skins and skinnable components',
  commands: [skin, cdk],
});
