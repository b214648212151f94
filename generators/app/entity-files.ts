import { block, Code, isReserved, propertiesOf, snakeCase, source } from './source.ts';
import type { AppPlan } from './target-app.ts';

export interface FieldDraft {
  name: string;
  /** A method of `field`. */
  type: string;
  /** An enum's values. */
  values?: string[];
  /** The name of the entity that a reference or a collection leads to. */
  target?: string;
  /** Whether that entity may not be declared yet when this one is, as when two refer to each other. */
  isCircular?: boolean;
  options: Record<string, unknown>;
}

export interface EntityDraft {
  name: string;
  fields: FieldDraft[];
  options: Record<string, unknown>;
  /** Lines above the declaration. */
  comment?: string[];
}

/** The kit has pages or files there. */
const TAKEN_PATHS = ['account', 'login', 'logout', 'public', 'recover', 'register', 'skins', 'tasks', 'users'];

/** A field may not have one of these names. */
export const KIT_FIELDS = ['id', 'version', 'owner', 'tenant'];

const kebabOf = (name: string): string => snakeCase(name).replaceAll('_', '-');

export const fileOf = (name: string): string => (name === 'index' ? 'index-entity' : kebabOf(name));

export const pathOf = (name: string): string => `${TAKEN_PATHS.includes(name) ? '/data' : ''}/${kebabOf(name)}`;

const variableOf = (name: string): string =>
  isReserved(name) || ['crud', 'entity', 'field', 'then'].includes(name) ? `${name}Entity` : name;

function fieldSource({ type, values, target, isCircular, options }: FieldDraft): Code {
  const leadsTo = target && new Code(isCircular ? `(): AnyEntity => ${variableOf(target)}` : variableOf(target));
  const args = [values, leadsTo, propertiesOf(options).length ? options : undefined];
  return new Code(`field.${type}(${args.filter(Boolean).map(source).join(', ')})`);
}

/** Adds an entity's declaration and its screens. */
export function planEntity(plan: AppPlan, { name, fields, options, comment = [] }: EntityDraft): void {
  const [file, variable, path] = [fileOf(name), variableOf(name), pathOf(name)];
  const targets = [...new Set(fields.flatMap(({ target }) => (target && target !== name ? target : [])))].sort();
  const declared = {
    ...options,
    fields: block(Object.fromEntries(fields.map((one) => [one.name, fieldSource(one)])), '  '),
  };
  const kit = [fields.some(({ isCircular }) => isCircular) && 'type AnyEntity', 'entity', fields.length && 'field'];
  const declaration = [
    `import { ${kit.filter(Boolean).join(', ')} } from 'skinsmith/app';`,
    ...targets.map((target) => `import { ${variableOf(target)} } from './${fileOf(target)}.ts';`),
    '',
    ...comment.map((line) => `// ${line.replace(/\s/g, ' ')}`),
    `export const ${variable} = entity(${source(name)}, ${source(block(declared, ''))});`,
  ];
  const screens = [
    "import { crud } from 'skinsmith/app';",
    `import { ${variable} } from '../entities/${file}.ts';`,
    '',
    `export const ${name}Screens = crud(${variable}${path === `/${kebabOf(name)}` ? '' : `, ${source({ path })}`});`,
  ];
  for (const [folder, lines] of Object.entries({ entities: declaration, pages: screens })) {
    plan.files.set(`src/${folder}/${file}.ts`, `${lines.join('\n')}\n`);
    plan.lines.push([`src/${folder}/index.ts`, `export * from './${file}.ts';`]);
  }
}

/** What a migration needs to know of a field, but for where it leads. */
export function columnSpec({ type, options }: FieldDraft): object {
  const { column, required, unique, index, precision, scale, onDelete, through } = options;
  return { type, column, required, unique, index, default: options.default, precision, scale, onDelete, through };
}
