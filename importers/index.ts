export { type ImportedComponents, importComponents } from './cdk/import-components.ts';
export { type ImportedSkins, type ImportSkinsOptions, importSkins } from './richfaces/import-skins.ts';
