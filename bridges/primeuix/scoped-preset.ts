import { ANY_TOGGLE } from './toggles.ts';

export const SCOPED_PRESET = `const SCOPES = ':is([data-skin], [data-skin-scheme], ${ANY_TOGGLE}):not(:root)';
const GROUPS = /^(root|colorScheme|light|dark|extend|components|directives)$/;

function variableName(path) {
  const parts = path.filter((part) => !GROUPS.test(part));
  return \`--p-\${parts.join('-').replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase()}\`;
}

function aliases(tokens, path) {
  return Object.entries(tokens).flatMap(([key, value]) => {
    if (key === 'dark' || key === 'css') return [];
    if (value && typeof value === 'object') return aliases(value, [...path, key]);
    if (typeof value !== 'string' || !value.includes('{')) return [];
    const text = value.replace(/\\{([^}]*)\\}/g, (_, alias) => \`var(\${variableName(alias.split('.'))})\`);
    return [\`\${variableName([...path, key])}:\${text};\`];
  });
}

export function withScopedSkins(preset) {
  const scoped = ([name, tokens]) => {
    const own = (options) => (typeof tokens.css === 'function' ? tokens.css(options) : (tokens.css ?? ''));
    const css = (options) => \`\${SCOPES}{\${aliases(tokens, [name]).join('')}}\${own(options)}\`;
    return [name, { ...tokens, css }];
  };
  return { ...preset, components: Object.fromEntries(Object.entries(preset.components ?? {}).map(scoped)) };
}
`;

export const SCOPED_PRESET_TYPES = `/**
 * A preset whose components also follow a skin that is set below <html>. The library works out its components' tokens
 * once, on :root; this has it do so again on each element with data-skin.
 */
export declare function withScopedSkins<Preset extends object>(preset: Preset): Preset;
`;
