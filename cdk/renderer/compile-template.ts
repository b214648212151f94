import type { Source } from '../../core/index.ts';
import type { ComponentModel } from '../config/model.ts';
import { compileContent } from './content.ts';
import { parseTemplate } from './parse.ts';
import { joined, type Scope, SELF, type Unit } from './scope.ts';

type TemplateInput = Omit<Unit, 'functions' | 'uses' | 'nextId'>;

interface CompiledTemplate {
  /**
   * A function from a render context to HTML. It expects the runtime's modules as `$` (helpers), `escape` and `target`,
   * and on the server each component in `uses` under its `serverVariable`.
   */
  code: string;
  uses: ComponentModel[];
}

/** Compiles a renderer. Faults go to the report. */
export function compileTemplate(source: Source, input: TemplateInput): CompiledTemplate {
  let id = 0;
  const unit: Unit = { ...input, functions: new Map(), uses: new Set(), nextId: () => id++ };
  const scope: Scope = { unit, source, contexts: [{ code: SELF }], parameters: new Map(), frames: [], elements: [] };
  // The file's last line end would be a space after an inline component.
  const nodes = input.report.attempt(() => parseTemplate(source, source.text.trimEnd())) ?? [];
  const body = joined([
    compileContent(scope, nodes),
    input.component.slots.length ? 'target.unshownSlots(context)' : '""',
  ]);
  const partials = [...unit.functions.values()].map(({ code }) => code);
  return {
    code: ['(context) => {', `const ${SELF} = context.host;`, ...partials, `return ${body};`, '}'].join('\n'),
    uses: [...unit.uses],
  };
}
