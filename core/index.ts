export { withoutLogins } from './diagnostics/credentials.ts';
export {
  type Diagnostic,
  fault,
  fullMessage,
  InputError,
  type Location,
  messageOf,
  summarise,
  UsageError,
} from './diagnostics/diagnostic.ts';
export { LIMITS, megabytes } from './diagnostics/limits.ts';
export { didYouMean, nearest } from './diagnostics/nearest.ts';
export { Report } from './diagnostics/report.ts';
export { blaming, describeSystemError, errorCode } from './diagnostics/system-error.ts';
export { validate } from './diagnostics/validate.ts';
export { contentHash } from './files/content-hash.ts';
export { isFile, listFiles } from './files/list-files.ts';
export { displayPath, isWithin, realFolder } from './files/paths.ts';
export { type Watcher, watchFiles } from './files/watch.ts';
export { readLedger, staysInside } from './output/ledger.ts';
export { withLock } from './output/lock.ts';
export { lockWaits } from './output/lock-wait.ts';
export { replaceOutput } from './output/replace-output.ts';
export type { WriteFile } from './output/stager.ts';
export { updateOutput } from './output/update-output.ts';
export { bytesOf, type FileContent, writeFileAtomically } from './output/write-file.ts';
export { refuseNewerFormat } from './packages/format-version.ts';
export { installedFolder } from './packages/installed-folder.ts';
export { type Dependent, declaredDependencies, installedPackages } from './packages/installed-packages.ts';
export { noProject } from './packages/no-project.ts';
export { ownRoot, ownVersion } from './packages/own-package.ts';
export { packFiles, packOutput, readOutput, type Tarball } from './packages/pack.ts';
export {
  findProjectPackage,
  identitySchema,
  type ProjectKind,
  type ProjectPackage,
  publishedFields,
} from './packages/project-package.ts';
export { requireLater } from './packages/require-later.ts';
/** @internal */
export { tarball } from './packages/tarball.ts';
export { ArchiveRoot } from './search/archive-root.ts';
export { FolderRoot } from './search/folder-root.ts';
export { folderOf, openRoots } from './search/open-roots.ts';
export { findIn, type Resource, type Root } from './search/root.ts';
export { ResourceSource, SearchPath } from './search/search-path.ts';
export { decodeText } from './text/decode-text.ts';
export { formatJson, JsonFile, type JsonPath } from './text/json-file.ts';
export { byCodeUnit, isPackageName, isReservedOnWindows, kebabCase, requirePackageName } from './text/names.ts';
export { locate, type Position, readBytes, Source } from './text/source.ts';
export { childElements, parseXml, textOf, type XmlElement } from './text/xml.ts';
