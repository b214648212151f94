export type { CheckedPair } from './check/check-contrast.ts';
export { type CheckOptions, checkSkins, type SkinCheck } from './check/check-skins.ts';
export { checkValues } from './check/check-values.ts';
export { type ContrastResult, measureContrast, type ParameterValues } from './check/measure-contrast.ts';
export { type DerivedSkin, type DeriveOptions, deriveSkin, readBrand } from './colors/derive-skin.ts';
export type { ImageRequests } from './images/image-request.ts';
export { mediaTypeOf } from './images/media-type.ts';
export type { GeneratorInput, ImageGenerator } from './images/own-generator.ts';
export { ALIASES_FILE, type ResourceAlias, readAliases } from './images/resource-aliases.ts';
export { MAPPINGS_FILE } from './images/resource-mappings.ts';
export { DEFAULT_FORMATS, FORMATS, type Format } from './outputs/format-names.ts';
export { scopedModulePath } from './outputs/formats/js.ts';
export type {
  ColorScheme,
  Output,
  OutputContext,
  OutputContrastPair,
  PackageOutputContext,
  ResolvedSkin,
  ResolvedToken,
  SchemeSelectors,
  SkinOutputContext,
  StylesheetKind,
} from './outputs/output.ts';
export type { Skin } from './parameters/skin.ts';
export { builtinRoot } from './parameters/skin-catalogue.ts';
export {
  type Entry,
  findSkinFile,
  readEntries,
  readSkinFile,
  SKIN_FILE_ENDING,
  type SkinFile,
  skinNameOf,
} from './parameters/skin-file.ts';
export { skinNameProblem } from './parameters/skin-name.ts';
export { validateSkin } from './parameters/validate-skin.ts';
export { variableName } from './parameters/variable-name.ts';
export { compileComponentStyles, type ParameterUse } from './pipeline/component-styles.ts';
export {
  type Extensions,
  overlay,
  Pipeline,
  type PipelineOptions,
  type PipelineSettings,
} from './pipeline/pipeline.ts';
export { type BasePackage, findBasePackages } from './project/base-packages.ts';
export { buildSkins, type PackageSkinsOptions, packageSkins } from './project/build.ts';
export { PROJECT_FORMAT_VERSION, type SkinConfig } from './project/config.ts';
export { findSkinProject, requireSkinProject } from './project/find-project.ts';
export { MANIFEST_FILE, type ManifestSkin, readSkinManifest, type SkinManifest } from './project/manifest.ts';
export type { BuildOptions, Destination, SkinBuild } from './project/project-build.ts';
/** @internal */
export { ProjectBuild } from './project/project-build.ts';
export { projectSkinFiles } from './project/project-skins.ts';
export type { SkinProject } from './project/read-project.ts';
export { inputsOf, type WatchOptions, watchProject, watchSkins } from './project/watch.ts';
export type { Filler } from './render/fill.ts';
export { MARKUP_IMAGES_FILE, MARKUP_IMAGES_VERSION, markupImagePath, markupImagesOf } from './render/markup-images.ts';
export { liveText, type Piece } from './render/piece.ts';
export { createSkinHandler, type SkinHandler } from './serve/create-skin-handler.ts';
export type { SkinDefinition, SkinHandlerOptions } from './serve/options.ts';
export { type RenderedSkin, SkinRenderer } from './serve/skin-renderer.ts';
export { statementsOf } from './sheets/ecss-statements.ts';
export { readCssValue } from './sheets/read-ecss.ts';
export { SHEET_ENDING } from './sheets/sheet-library.ts';
export type { FillMode, Template } from './sheets/template.ts';
export { SkinFolder } from './sources/skin-folder.ts';
export { isSkinSource } from './sources/skin-source.ts';
export { Table } from './sources/table.ts';
export { columnKeys } from './sources/table-skins.ts';
export {
  type Compiled,
  type CompiledStylesheet,
  type CompileOptions,
  compileSheets,
} from './standalone/compile-sheets.ts';
export { lightSideOnly } from './standalone/light-side-only.ts';
export { type ListedSkin, listSkins } from './standalone/list-skins.ts';
export { type MadeImage, type MakeImageOptions, makeImage } from './standalone/make-image.ts';
export { NamedInputs, type SearchOptions } from './standalone/named-inputs.ts';
export { formatComment, formatEntry } from './standard/format-parameters.ts';
export { STANDARD_GRADIENTS } from './standard/gradient-variables.ts';
export { paletteParameters } from './standard/palette-parameters.ts';
export { kindOf, SEEDS, STANDARD_PARAMETERS } from './standard/parameters.ts';
export { SkinStylesheets } from './stylesheets/skin-stylesheets.ts';
export { findAsset } from './tokens/files/find-asset.ts';
export { type Node as TokenNode, TokenFiles } from './tokens/files/token-file.ts';
export { sourceNameOf } from './tokens/find-sources.ts';
export { inspectTokenFile, type TokenFileFacts, warnOfRepeatsIn } from './tokens/formats/format-of.ts';
export type { DesignToken, TokenSkin } from './tokens/model.ts';
export { readTokenSkins } from './tokens/read-token-skins.ts';
export type { SourceSettings } from './tokens/settings.ts';
