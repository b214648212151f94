import { runProgram } from '../run-program.ts';
import { skin } from '../skin/index.ts';

void runProgram(skin);
