import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fault, JsonFile, refuseNewerFormat, writeFileAtomically } from '../../core/index.ts';
import { type Generated, type GeneratorOptions, type Plan, writePlan } from '../plan.ts';

export const APP_FORMAT = 1;

/** New files, and lines for the `index.ts` files that list them. */
export interface AppPlan extends Plan {
  lines: [index: string, line: string][];
}

export function findApp(start: string): string | undefined {
  const file = join(start, 'package.json');
  const json = existsSync(file) ? JsonFile.read(file) : undefined;
  if (json?.value instanceof Object && 'app' in json.value) {
    refuseNewerFormat(json, ['app'], APP_FORMAT);
    return start;
  }
  return dirname(start) === start ? undefined : findApp(dirname(start));
}

/** An empty plan for the application around the working directory. */
export function targetApp({ cwd = '.' }: GeneratorOptions): AppPlan {
  const dir = findApp(resolve(cwd));
  if (dir) return { dir, files: new Map(), lines: [] };
  throw fault(
    `${resolve(cwd)} is not in an application: no package.json here or above has an "app" key.`,
    'Go to one, or make one with "cdk create-app DIR".',
  );
}

export const namesIn = ({ dir }: Plan, folder: string): string[] =>
  existsSync(join(dir, folder)) ? readdirSync(join(dir, folder)) : [];

export function planMigration(plan: AppPlan, title: string, statements: string[]): void {
  const last = Math.max(0, ...namesIn(plan, 'migrations').map((name) => Number.parseInt(name, 10) || 0));
  const name = `${String(last + 1).padStart(4, '0')}-${title}`;
  const body = statements.map((statement) => `  ${statement}\n`).join('');
  const text = `import { migration } from 'skinsmith/app';\n\nexport default migration(async (schema) => {\n${body}});\n`;
  plan.files.set(`migrations/${name}.ts`, text);
  plan.lines.push(['migrations/index.ts', `export { default as m${name.replaceAll('-', '_')} } from './${name}.ts';`]);
}

/** All or nothing. The lists are only added to. */
export function writeAppPlan(plan: AppPlan, options: GeneratorOptions): Generated {
  const { dir, lines } = plan;
  const before = new Map(lines.map(([index]) => [index, readIndex(join(dir, index))]));
  const { files } = writePlan(plan, options);
  const changed: string[] = [];
  try {
    for (const [index, text] of options.dryRun ? [] : before) {
      const added = lines.filter(([one]) => one === index).map(([, line]) => `${line}\n`);
      writeFileAtomically(
        join(dir, index),
        text.replace(/^export \{\};\r?\n?/m, '').replace(/[^\n]$/, '$&\n') + added.join(''),
      );
      changed.push(index);
    }
  } catch (error) {
    for (const index of changed) writeFileAtomically(join(dir, index), before.get(index) ?? '');
    for (const file of files) rmSync(join(dir, file), { force: true });
    throw error;
  }
  return { dir, files: [...files, ...before.keys()] };
}

function readIndex(file: string): string {
  if (existsSync(file)) return readFileSync(file, 'utf8');
  throw fault(`${file} is missing, and new files are listed there.`, 'Make it, and import it in src/app.ts.');
}
