export { typeText } from './build/type-text.ts';
export { buildLibrary, type LibraryBuild, type PackageLibraryOptions, packageLibrary } from './build-library.ts';
export { expectation } from './config/check-type.ts';
export type { Example } from './config/model.ts';
export { componentNameProblem, pascalCase, propertyNameProblem, SLOT_NAME } from './config/names.ts';
export { CONFIG_ENDING } from './config/read-component.ts';
export { readLibraryConfig } from './config/read-library.ts';
export {
  CONFIG_VERSION,
  type ComponentConfig,
  PREFIX,
  PREFIX_RULE,
  type PropertyConfig,
  TYPE_NAMES,
  type TypeName,
  type ValueType,
} from './config/schema.ts';
export { type LibraryManifest, MANIFEST_FILE, MANIFEST_VERSION, type ManifestComponent } from './outputs/manifest.ts';
export { splitType } from './outputs/split-type.ts';
