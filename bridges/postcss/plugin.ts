import type { Declaration, PluginCreator } from 'postcss';
import { type Diagnostic, fullMessage, Report, Source, UsageError } from '../../core/index.ts';
import {
  builtinRoot,
  type Filler,
  type FillMode,
  lightSideOnly,
  liveText,
  NamedInputs,
  type Piece,
  type PipelineOptions,
  readCssValue,
  type SearchOptions,
} from '../../skins/index.ts';

export interface SkinPluginOptions
  extends SearchOptions,
    Pick<PipelineOptions, 'baseSkin' | 'define' | 'generators' | 'gradientTypes' | 'images'> {
  /** A `.skin.properties` file, or a skin's name. */
  skin: string;
  /** Literal writes the skin's values; variables keeps them as fallbacks of `var(--skin-...)`. Default: literal. */
  mode?: FillMode | undefined;
}

const USES_THE_SKIN = /#\{|var\(\s*--skin-/;

/**
 * Fills in `'#{richSkin.NAME}'` and `var(--skin-NAME)` in an application's own CSS. Images go inline.
 *
 * @example
 * ```ts
 * import postcss from 'postcss';
 * import skin from 'skinsmith/postcss';
 *
 * const { css } = await postcss([skin({ skin: 'blueSky' })]).process('a { color: var(--skin-general-link-color) }');
 * console.log(css);
 * ```
 */
const skinPlugin: PluginCreator<SkinPluginOptions> = (options) => {
  if (!options?.skin) throw new UsageError('The skinsmith PostCSS plugin needs the option "skin".');
  return {
    postcssPlugin: 'skinsmith',
    async Once(root, { result }) {
      const declarations: Declaration[] = [];
      root.walkDecls((declaration) => void (USES_THE_SKIN.test(declaration.value) && declarations.push(declaration)));
      if (!declarations.length) return;

      // Opened for each file, so that a bundler's watcher sees a changed skin.
      const report = new Report();
      const input = await NamedInputs.open(
        { ...options, inlineLimit: Number.POSITIVE_INFINITY },
        [options.skin],
        report,
      );
      const skin = input.skin(options.skin);
      if (skin.sides && options.mode !== 'variables') result.warn(explain(lightSideOnly(skin)));
      const fillers = {
        own: input.pipeline.filler(skin, options.mode ?? 'literal'),
        live: input.pipeline.filler(skin, 'variables'),
      };
      for (const declaration of declarations) {
        report.clear();
        await report.attemptAsync(() => fillIn(declaration, input, fillers));
        for (const warning of report.warnings) declaration.warn(result, explain(warning));
        if (report.failed) throw declaration.error(report.diagnostics.map(explain).join('\n'));
      }
      for (const { root: from, file } of input.pipeline.path.used.values()) {
        const dependency = {
          type: 'dependency',
          plugin: 'skinsmith',
          file: file.replace(/!\/.*/, ''),
          parent: result.opts.from,
        };
        if (from !== builtinRoot) result.messages.push(dependency);
      }
    },
  };
};
skinPlugin.postcss = true;
export default skinPlugin;

async function fillIn(
  declaration: Declaration,
  { pipeline }: NamedInputs,
  { own, live }: Record<'own' | 'live', Filler>,
): Promise<void> {
  const { path, finder, report, images } = pipeline;
  // Nothing lies beside this stand-in for a sheet: the application's own URLs are its bundler's business.
  const sheet = { root: builtinRoot, name: '../../value.css', file: '' };
  const context = { sheet, path, finder, report, importSheet: () => [] };
  const pieces = readCssValue(new Source('', declaration.value), context).flatMap((node): Piece[] => {
    if (node.kind !== 'variable' || own.mode === 'variables') return own.fill([node]);
    const [piece] = live.fill([node]);
    return [{ text: piece?.text || `var(${node.name})` }];
  });
  const value = pieces.map(liveText).join('').trim();
  if (value) declaration.value = (await images.place(value, own.images, () => {})).link(value, '');
  else declaration.remove();
}

function explain(diagnostic: Diagnostic): string {
  const { cure, location } = diagnostic;
  return `${location?.file ? `${location.file}:${location.line}:${location.column}: ` : ''}${fullMessage(diagnostic)} ${cure}`;
}
