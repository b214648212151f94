import { cdk } from '../cdk/index.ts';
import { runProgram } from '../run-program.ts';
import { skin } from '../skin/index.ts';

void runProgram({
  name: 'skinsmith',
  summary: 'Skins and skinnable components',
  examples: [
    ['skin create acme', 'The same as "skin create acme"'],
    ['cdk build', 'Reaches our "cdk" where another program has that name'],
  ],
  commands: [skin, cdk],
});
