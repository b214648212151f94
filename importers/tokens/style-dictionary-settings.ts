import { kebabCase, type Report } from '../../core/index.ts';
import type { SourceSettings, TokenNode } from '../../skins/index.ts';

/** The keys that are carried over, or that change no variable. Any other gets a warning. */
const KNOWN_KEYS = {
  config: /^(?:\$schema|source|include|platforms|preprocessors|usesDtcg|log)$/,
  platform: /^(?:transformGroup|transforms|preprocessors|prefix|buildPath|files|options|log)$/,
  file: /^(?:destination|format|options)$/,
  options: /^(?:outputReferences|outputReferenceFallbacks|showFileHeader|fileHeader|formatting|selector)$/,
};
/** Groups, transforms and preprocessors whose names and values are ours too. */
const KNOWN_STEPS =
  /^(?:css|scss|less|web|tokens-studio|name\/(?:cti\/)?kebab|size\/(?:px|rem)|time\/seconds|asset\/url)$|^(?:attribute\/|ts\/|color\/(?:css|hex|rgb|hsl))|\/css(?:\/shorthand)?$/;
const STEPS_WITH_REM = /^(?:css|scss|less|size\/rem)$/;

const isCssFile = ([, file]: [string, TokenNode]): boolean => file.get('format').value === 'css/variables';

/** The settings that give the variables of Style Dictionary's configs. What they cannot give is reported. */
export function settingsOfConfigs(configs: readonly TokenNode[], report: Report): SourceSettings {
  const platforms = configs.flatMap((config) => cssPlatformsOf(config, report));
  const all = platforms.map((platform) => settingsOf(platform, report));
  const [first = {}] = all;
  for (const [index, { location }] of platforms.entries()) {
    if (all[index]?.prefix === first.prefix && all[index]?.unit === first.unit) continue;
    const cure = 'The first counts. To change that, edit skin.tokens in package.json.';
    report.warn('This platform has another prefix or unit than the first that writes CSS variables.', cure, location);
  }
  return first;
}

function cssPlatformsOf(config: TokenNode, report: Report): TokenNode[] {
  warnOfOtherKeys(config, KNOWN_KEYS.config, report);
  stepsOf(config, report);
  const cure = 'Choose among the setting "formats", whose names are its own, or write an output (docs/outputs.md).';
  return config
    .get('platforms')
    .members()
    .flatMap(([name, platform]) => {
      const files = platform.get('files').members();
      const others = new Set(files.filter((one) => !isCssFile(one)).map(([, file]) => file.get('format').value));
      if (others.size)
        report.warn(
          `Not carried over from the platform "${name}": ${[...others].join(', ')}.`,
          cure,
          platform.location,
        );
      return files.some(isCssFile) ? platform : [];
    });
}

function settingsOf(platform: TokenNode, report: Report): SourceSettings {
  warnOfOtherKeys(platform, KNOWN_KEYS.platform, report);
  const files = platform.get('files').members().filter(isCssFile);
  for (const [, file] of files) warnOfOtherKeys(file, KNOWN_KEYS.file, report);
  for (const options of [platform, ...files.map(([, file]) => file)].map((owner) => owner.get('options'))) {
    warnOfOtherKeys(options, KNOWN_KEYS.options, report);
    const { value, location } = options.get('selector');
    if (value === undefined || value === ':root') continue;
    const cure = 'If it switches the dark theme on, name it in the setting "schemeToggle" (docs/light-and-dark.md).';
    report.warn(`The selector ${JSON.stringify(value)} is not carried over.`, cure, location);
  }
  const prefix = kebabCase(String(platform.get('prefix').value ?? '')).replace(/[^\w-]+/g, '-');
  const isRem = stepsOf(platform, report).some((step) => STEPS_WITH_REM.test(step));
  return { ...(prefix && { prefix }), ...(isRem && { unit: 'rem' }) };
}

function stepsOf(owner: TokenNode, report: Report): string[] {
  const listed = ['transforms', 'preprocessors'].flatMap((key) => owner.get(key).members());
  const steps = [owner.get('transformGroup'), ...listed.map(([, step]) => step)];
  return steps.flatMap(({ value, location }) => {
    if (value === undefined) return [];
    if (!KNOWN_STEPS.test(String(value))) {
      const cure = 'Compare the variables that it changed with those of the build.';
      report.warn(`Style Dictionary's ${JSON.stringify(value)} is not applied.`, cure, location);
    }
    return String(value);
  });
}

function warnOfOtherKeys(owner: TokenNode, known: RegExp, report: Report): void {
  for (const [key, { location }] of owner.members().filter(([name]) => !known.test(name))) {
    const cure = 'Each skin gets all the tokens of the files, as they are. Compare the variables with the old ones.';
    report.warn(`Style Dictionary's setting "${key}" is not carried over.`, cure, location);
  }
}
