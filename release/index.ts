export type { Change, Step } from './change.ts';
export type { Comparison } from './compare-packages.ts';
export type { DiffOptions, PackageDiff } from './diff.ts';
export { diffLibraries, publishLibrary } from './libraries/release-library.ts';
export type { Publication, PublishOptions } from './publish.ts';
export { diffSkins, publishSkins } from './skins/release-skins.ts';
export { reaches } from './versions.ts';
