import { join, resolve } from 'node:path';
import {
  didYouMean,
  findProjectPackage,
  isFile,
  listFiles,
  noProject,
  type ProjectPackage,
  type Report,
  Source,
  validate,
} from '../../core/index.ts';
import { refuseNewerFormat } from './format-version.ts';
import type { ComponentModel, Library } from './model.ts';
import { componentNameProblem } from './names.ts';
import { CONFIG_ENDING, readComponent } from './read-component.ts';
import { checkProperties } from './read-properties.ts';
import { type LibraryConfig, librarySchema } from './schema.ts';
import { YIELDING_ENTRIES } from './yielding-entries.ts';

export function readLibraryConfig({ json, fields }: ProjectPackage): LibraryConfig {
  refuseNewerFormat(fields.cdk, json, ['cdk']);
  return validate(json, librarySchema, ['cdk']);
}

/** The library in `start` or above it, with the components whose configs could be read. */
export function readLibrary(start: string, report: Report): Library {
  const project = findProjectPackage(start, 'cdk');
  if (!project) throw noProject(start, 'cdk');
  const config = readLibraryConfig(project);
  for (const [name, group] of Object.entries(config.attributeGroups ?? {})) {
    checkProperties(group, project.json, ['cdk', 'attributeGroups', name], false, report);
  }
  const sourceDir = join(project.dir, 'src');
  const components: ComponentModel[] = [];
  for (const path of listFiles(sourceDir).filter((name) => name.endsWith(CONFIG_ENDING))) {
    const component = report.attempt(() => readComponent(join(sourceDir, path), config, report));
    const twin = components.find(({ className }) => className === component?.className);
    if (twin) {
      const location = Source.read(join(sourceDir, path)).locate(0);
      report.error(`${twin.configFile} already defines "${twin.name}".`, 'Rename one of the two.', location);
    } else if (component) components.push(component);
  }
  if (!report.failed) checkUses(components, report);
  const indexFile = join(sourceDir, 'index.ts');
  const extraEntries = readExtraEntries(project, config, components, report);
  for (const name of YIELDING_ENTRIES) {
    const component = components.find((one) => one.name === name);
    if (!component && !extraEntries.has(name)) continue;
    const location = component?.json.locate([]) ?? project.json.locate(['cdk', 'exports']);
    report.warn(
      `The package will lack the usual entry "./${name}", since this has its name.`,
      'Rename it to have both.',
      location,
    );
  }
  return {
    dir: project.dir,
    sourceDir,
    project,
    config,
    components,
    extraEntries,
    ...(isFile(indexFile) && { indexFile }),
  };
}

function checkUses(components: ComponentModel[], report: Report): void {
  const names = components.map(({ name }) => name);
  for (const { uses, json } of components) {
    for (const [index, name] of uses.entries()) {
      if (names.includes(name)) continue;
      const cure = didYouMean(name, names, 'Name it as its files are named, without the prefix.');
      report.error(`The library has no component "${name}".`, cure, json.locate(['uses', index]));
    }
  }
}

function readExtraEntries(
  { dir, json }: ProjectPackage,
  config: LibraryConfig,
  components: ComponentModel[],
  report: Report,
): Map<string, string> {
  const entries = new Map<string, string>();
  for (const [key, path] of Object.entries(config.exports ?? {})) {
    const [name, file, at] = [key.replace(/^\.\//, ''), resolve(dir, path), ['cdk', 'exports', key]];
    const isTaken = components.some((component) => component.name === name);
    const problem = isTaken ? 'A component has that name; choose another.' : componentNameProblem(name);
    if (problem) report.error(`"${key}" cannot name an export.`, problem, json.locate(at, 'key'));
    else if (isFile(file) && /^(?:\.\/)?src\/.*\.ts$/.test(path)) entries.set(name, file);
    else report.error(`"${path}" is not a TypeScript file under src/.`, 'Check the path.', json.locate(at));
  }
  return entries;
}
