import type { Source } from '../../core/index.ts';
import type { ComponentModel } from '../config/model.ts';
import { compileEnd, compileItems } from './browser/content.ts';
import { compileContent } from './content.ts';
import { parseTemplate } from './parse.ts';
import { joined, type Scope, SELF, type Unit } from './scope.ts';

type TemplateInput = Omit<Unit, 'functions' | 'shapes' | 'uses' | 'nextId'>;

interface CompiledTemplate {
  /**
   * A function from a render context to HTML, or in the browser to items. It expects the runtime's modules as `$`
   * (helpers), `escape` (in the browser, the filters) and `target`, and on the server each component in `uses` under its
   * `serverVariable`.
   */
  code: string;
  uses: ComponentModel[];
}

/** Compiles a renderer. Faults go to the report; the server's back end finds them all. */
export function compileTemplate(source: Source, input: TemplateInput): CompiledTemplate {
  let id = 0;
  const unit: Unit = { ...input, functions: new Map(), shapes: [], uses: new Set(), nextId: () => id++ };
  const scope: Scope = { unit, source, contexts: [{ code: SELF }], parameters: new Map(), frames: [], elements: [] };
  // The file's last line end would be a space after an inline component.
  const nodes = input.report.attempt(() => parseTemplate(source, source.text.trimEnd())) ?? [];
  const hasSlots = input.component.slots.length > 0;
  const body =
    input.target === 'server'
      ? [compileContent(scope, nodes), hasSlots ? 'target.unshownSlots(context)' : '""']
      : [compileItems(scope, nodes), hasSlots ? compileEnd(scope) : '""'];
  const partials = [...unit.functions.values()].map(({ code }) => code);
  const code = ['(context) => {', `const ${SELF} = context.host;`, ...partials, `return ${joined(body)};`, '}'].join(
    '\n',
  );
  return {
    code: unit.shapes.length ? ['(() => {', ...unit.shapes, `return ${code};`, '})()'].join('\n') : code,
    uses: [...unit.uses],
  };
}
