import { cdk } from '../cdk/index.ts';
import { runProgram } from '../run-program.ts';

void runProgram(cdk);
