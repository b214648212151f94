import { Report, type Source } from '../../../core/index.ts';
import { parameterNamedBy } from '../../expressions/syntax.ts';
import type { ReaderContext } from '../reader.ts';
import type { SkinValues, Template } from '../template.ts';
import type { ParameterPolicy } from './host-functions.ts';
import { type SassRun, SassSheet } from './sass-sheet.ts';

const KEPT_RUNS = 16;

/**
 * Sass is slow, so it first runs once with every parameter as a hole. Only a sheet that computes with a value,
 * or might branch on one, runs again for each skin.
 */
export function readScss(source: Source, context: ReaderContext): Template {
  const sheet = new SassSheet(source, context);
  const names = new Set<string>();
  const open = trial(sheet, (name) => names.add(name) && 'hole');
  if (open && !names.size) return open.template;
  const runs: KnownRun[] = [];

  const withValues = (skin: SkinValues): KnownRun => {
    const earlier = runs.find(({ values }) => [...values].every(([name, value]) => skin.get(name) === value));
    if (earlier) return earlier;
    const values = new Map<string, string | undefined>();
    const { template } = sheet.run((name, hasDefault) => {
      if (!hasDefault) skin.warnIfUnknown(name, { source, offset: Math.max(0, source.text.indexOf(name)) });
      values.set(name, skin.get(name));
      return { value: skin.get(name) };
    }, false);
    runs.unshift({ values, template });
    runs.splice(KEPT_RUNS);
    return { values, template };
  };

  return [
    {
      kind: 'computed',
      templateFor(skin, mode) {
        // An unset parameter is null to Sass, which `or`, `!default` and a declaration all take notice of.
        const fitsOpen = mode === 'variables' || [...names].every((name) => skin.get(name) !== undefined);
        if (open && !open.mayInspect && fitsOpen) return open.template;
        const known = withValues(skin);
        return mode === 'literal' ? known.template : asOpenAsPossible(sheet, known, skin, source, context.report);
      },
    },
  ];
}

interface KnownRun {
  /** The parameters that it read. */
  values: Map<string, string | undefined>;
  template: Template;
}

function trial(sheet: SassSheet, policy: ParameterPolicy): SassRun | undefined {
  const run = new Report().attempt(() => sheet.run(policy, true));
  return run?.isSound ? run : undefined;
}

/** Opens each parameter that leaves the rules as they are, so that as many as can follow the page's skin. */
function asOpenAsPossible(
  sheet: SassSheet,
  known: KnownRun,
  skin: SkinValues,
  source: Source,
  report: Report,
): Template {
  const opened = new Set<string>();
  let { template } = known;
  for (const [candidate, value] of known.values) {
    const run = trial(sheet, (name) => (name === candidate || opened.has(name) ? 'hole' : { value: skin.get(name) }));
    if (
      run &&
      mentions(run.template, candidate) &&
      (value === undefined || shapeOf(run.template) === shapeOf(template))
    ) {
      opened.add(candidate);
      template = run.template;
    } else {
      report.warn(
        `Sass computes with ${candidate}, so here it keeps the value of the skin ${skin.name} under every skin.`,
        'To follow the skin, let the browser compute: use calc() or color-mix().',
        source.locate(Math.max(0, source.text.indexOf(candidate))),
      );
    }
  }
  return template;
}

function mentions(template: Template, name: string): boolean {
  return template.some((node) => {
    if (node.kind === 'hole') return parameterNamedBy(node.expression) === name;
    if (node.kind === 'either') return mentions([...node.first, ...node.otherwise], name);
    return node.kind === 'image' && [...node.attributes.values()].some(({ value }) => mentions(value, name));
  });
}

/** The selectors and properties, without the values. */
function shapeOf(template: Template): string {
  const css = template.map((node) => (node.kind === 'text' ? node.text : '')).join('');
  return css.replace(/:.*;$/gm, '');
}
