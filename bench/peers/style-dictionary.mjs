import { readdirSync } from 'node:fs';
import StyleDictionary from 'style-dictionary';

for (const file of readdirSync('tokens')) {
  const platform = (transformGroup, format) => ({
    transformGroup,
    buildPath: 'peer/',
    files: [{ destination: file.replace(/json$/, transformGroup), format }],
  });
  const platforms = {
    css: { ...platform('css', 'css/variables'), prefix: 'skin' },
    scss: platform('scss', 'scss/variables'),
    js: platform('js', 'javascript/es6'),
  };
  await new StyleDictionary({
    source: [`tokens/${file}`],
    platforms,
    log: { verbosity: 'silent' },
  }).buildAllPlatforms();
}
