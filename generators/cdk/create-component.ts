import type { PropertyConfig } from '../../cdk/index.ts';
import { Report, UsageError } from '../../core/index.ts';
import { type Generated, writePlan } from '../plan.ts';
import { CONTROLS, newComponentName, planComponent, refuseTakenName } from './component-files.ts';
import { COMPONENT_KINDS, type ComponentKind, STARTING_CONFIGS } from './kinds.ts';
import { parseProp } from './parse-prop.ts';
import { type CdkGeneratorOptions, targetLibrary } from './target-library.ts';

export interface CreateComponentOptions extends CdkGeneratorOptions {
  /** `basic` (the default), `container` with slots, or `input` for forms. */
  kind?: ComponentKind;
  /** Each is `name:type` or `name:type=default`. */
  props?: string[];
}

/**
 * Writes a working component into the library around the working directory, or into a new library there.
 *
 * @example
 * ```ts
 * import { createComponent } from 'skinsmith';
 *
 * const { tag } = await createComponent('starRating', { kind: 'input', props: ['max:number=5'] });
 * console.log(tag);
 * ```
 */
export async function createComponent(
  givenName: string,
  options: CreateComponentOptions = {},
): Promise<Generated & { tag: string }> {
  const { kind = 'basic', props = [] } = options;
  if (!COMPONENT_KINDS.includes(kind))
    throw new UsageError(`There is no kind "${kind}". The kinds are: ${COMPONENT_KINDS.join(', ')}.`);
  const report = new Report();
  const name = report.attempt(() => newComponentName(givenName)) ?? '';
  const properties = readProps(props, kind === 'input', report);
  if (report.failed)
    throw new UsageError(report.diagnostics.map(({ message, cure }) => `${message} ${cure}`).join('\n'));
  const library = targetLibrary(options);
  refuseTakenName(library, name);

  const tag = `${library.prefix}-${name}`;
  planComponent(library, name, kind, {
    description: `The ${name.replaceAll('-', ' ')} component.`,
    attributeGroups: ['style'],
    ...STARTING_CONFIGS[kind](properties),
    examples: [
      { title: 'Default', html: `<${tag}>${kind === 'container' ? '<b slot="header">Header</b>Body' : ''}</${tag}>` },
    ],
  });
  return { ...writePlan(library, options), tag };
}

function readProps(props: string[], isInput: boolean, report: Report): Record<string, PropertyConfig> {
  const properties = new Map<string, PropertyConfig>();
  for (const [name, config] of props
    .map((text) => report.attempt(() => parseProp(text, isInput)))
    .filter((one) => !!one)) {
    if (properties.has(name)) report.error(`The property "${name}" is given twice.`, 'Remove one.');
    properties.set(name, config);
  }
  const type = properties.get('value')?.type;
  if (isInput && type && !CONTROLS[type]) {
    const cure = `Start with one of ${Object.keys(CONTROLS).join(', ')}, then change the config and the control.`;
    report.error(`The generated control cannot edit a value of the type "${type}".`, cure);
  }
  return Object.fromEntries(properties);
}
